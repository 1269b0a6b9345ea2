package org.trufflececil.check.coverage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.diagnostics.SignatureWarnings;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Method;
import org.trufflececil.program.Program;

/**
 * A tuple of arguments in some state, and what lookup does with it.
 *
 * @param tuple the numbers of the specimens
 */
record Call(Domain domain, Specimens specimens, int[] tuple, Cases.Outcome outcome) {
  /** The classes that lookup sees; {@code any} where the class decides nothing. */
  static List<ClassDef> classesOf(int[] tuple, Specimens specimens, Program program) {
    return IntStream.of(tuple)
        .mapToObj(number -> number == Domain.OPEN ? program.any() : specimens.get(number).actual())
        .toList();
  }

  String name() {
    return domain.signature.function().name();
  }

  List<ClassDef> classes() {
    return classesOf(tuple, specimens, domain.signature.function().scope().program());
  }

  Call with(int position, int specimen) {
    int[] other = tuple.clone();
    other[position] = specimen;
    return new Call(domain, specimens, other, outcome);
  }

  /** The first argument that is the program's doing; -1 if all are the library's. */
  int culprit() {
    for (int position = 0; position < tuple.length; position++) {
      if (tuple[position] != Domain.OPEN && specimens.ofProgram().get(tuple[position])) {
        return position;
      }
    }
    return -1;
  }

  /** The signature if it is the program's, and else the class that the program added to it. */
  Span place() {
    Declaration declaration = domain.signature.declaration();
    return declaration.isLibrary() && culprit() >= 0
        ? requireNonNull(specimens.get(tuple[culprit()]).place())
        : declaration.heading();
  }

  /** Such as {@code pass(Gate) when Gate is not Wide}. */
  String describe() {
    List<ClassDef> classes = classes();
    List<String> names = new ArrayList<>();
    for (int position = 0; position < tuple.length; position++) {
      names.add(
          tuple[position] == Domain.OPEN || isIncidental(position)
              ? TypePrinter.print(domain.prototype.formals().get(position))
              : LookupFailures.publicName(classes.get(position)));
    }
    List<String> conditions = new ArrayList<>();
    for (Cases.Answer answer : outcome.answers()) {
      // What is false of the arguments has no part in an ambiguity.
      if (!answer.holds() && outcome.plan() instanceof Plan.Ambiguous) {
        continue;
      }
      String subject = names.get(answer.position());
      if (Collections.frequency(names, subject) > 1) {
        subject = SignatureWarnings.argument(answer.position());
      }
      conditions.add(
          SignatureWarnings.condition(subject, answer.predicate().name(), answer.holds()));
    }
    return SignatureWarnings.when(name() + "(" + String.join(", ", names) + ")", conditions);
  }

  /** The method that would take just these arguments, in just this state. */
  String remedy() {
    List<ClassDef> specializers = new ArrayList<>(classes());
    ClassDef any = domain.signature.function().scope().program().any();
    for (int position = 0; position < tuple.length; position++) {
      ClassDef actual = specializers.get(position);
      specializers.set(position, isIncidental(position) ? any : LookupFailures.publicClass(actual));
    }
    return Method.describe(name(), specializers);
  }

  /** Whether an argument is a closure, or the library's first class that came to hand. */
  private boolean isIncidental(int position) {
    Type formal = domain.prototype.formals().get(position);
    boolean takesAnything =
        formal == Type.Special.ANY
            || (formal instanceof Type.Variable
                && domain.prototype.scheme().required().stream()
                    .noneMatch(each -> each.mentions(formal::equals)));
    return (formal instanceof Type.Closure || (takesAnything && tuple.length > 1))
        && tuple[position] != Domain.OPEN
        && !specimens.ofProgram().get(tuple[position])
        && domain.signature.function().methods(false).stream()
            .noneMatch(method -> method.isSpecializedAt(position));
  }
}
