package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.code.Survey;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.lookup.Candidate;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.ErasedType;
import org.trufflececil.program.Method;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Names;
import org.trufflececil.program.Signature;

/**
 * Where a send sees several functions, the types choose one and the run-time classes choose again.
 * This looks for arguments for which the two choices differ.
 */
record FunctionChoice(Specimens specimens, Survey.Choice choice) {
  @Nullable Diagnostic check() {
    Message message = choice.message();
    List<BitSet> possible =
        message.arguments().stream()
            .map(argument -> specimens.conformingTo(argument, choice.prover()))
            .toList();
    Lookup lookup = message.callee().lookup();
    Names.Sighting chosen = choice.function().sighting();
    for (Candidate rival : lookup.candidates()) {
      if (rival.function() == chosen.entity() || rival.sighting().distance() > chosen.distance()) {
        continue;
      }
      List<List<ClassDef>> witnesses = new ArrayList<>();
      for (List<BitSet> admitted : admittedBy(rival)) {
        Optional.ofNullable(firstOfBoth(possible, admitted)).ifPresent(witnesses::add);
      }
      // An abstract class may have no heirs yet, and still show where they would go.
      List<ClassDef> written = message.arguments().stream().map(this::classOf).toList();
      if (admits(rival, written)) {
        witnesses.add(written);
      }
      for (List<ClassDef> witness : witnesses) {
        if (leaves(lookup.plan(witness))) {
          String name = message.callee().key().text();
          return NameAdvice.ambiguous(
              TypeWarnings.otherFunctionAtRunTime(
                  choice.span(),
                  TypePrinter.print(message),
                  LookupFailures.describe(name, witness)),
              List.of(chosen, rival.sighting()));
        }
      }
    }
    return null;
  }

  private ClassDef classOf(Type type) {
    return type instanceof Type.Named named
        ? named.definition()
        : choice.prover().system().program().any();
  }

  private static boolean admits(Candidate rival, List<ClassDef> classes) {
    return rival.methods().stream()
        .filter(Method::isSpecialized)
        .anyMatch(
            method ->
                IntStream.range(0, classes.size())
                    .allMatch(
                        index ->
                            classes.get(index).descendsFrom(method.specializers().get(index))));
  }

  private boolean leaves(Plan plan) {
    return switch (plan) {
      case Plan.Test test -> leaves(test.given(true));
      case Plan.Run run -> run.method().function() != choice.function().function();
      default -> true;
    };
  }

  /** The arguments for which lookup keeps a function: by each signature, and by each method. */
  private List<List<BitSet>> admittedBy(Candidate rival) {
    List<List<BitSet>> admitted = new ArrayList<>();
    for (Signature signature : rival.function().signatures()) {
      admitted.add(signature.erasedFormals().stream().map(this::admittedBy).toList());
    }
    for (Method method : rival.methods()) {
      if (method.isSpecialized()) {
        admitted.add(method.specializers().stream().map(specimens::belongingTo).toList());
      }
    }
    return admitted;
  }

  private BitSet admittedBy(ErasedType erased) {
    return specimens.conformingTo(typeOf(erased), choice.prover());
  }

  private Type typeOf(ErasedType erased) {
    return switch (erased) {
      case ErasedType.Anything anything -> Type.Special.ANY;
      case ErasedType.Nothing nothing -> Type.Special.NONE;
      case ErasedType.Named named -> choice.prover().system().schemes().typeOf(named.target());
      case ErasedType.Either either ->
          Types.union(List.of(typeOf(either.left()), typeOf(either.right())));
      case ErasedType.Both both ->
          Types.intersection(List.of(typeOf(both.left()), typeOf(both.right())));
    };
  }

  private @Nullable List<ClassDef> firstOfBoth(List<BitSet> possible, List<BitSet> admitted) {
    List<ClassDef> classes = new ArrayList<>();
    for (int position = 0; position < possible.size(); position++) {
      BitSet both = (BitSet) possible.get(position).clone();
      both.and(admitted.get(position));
      Type argument = choice.message().arguments().get(position);
      Optional<Specimen> witness =
          both.stream().mapToObj(specimens::get).filter(each -> mayBe(each, argument)).findFirst();
      if (witness.isEmpty()) {
        return null;
      }
      classes.add(witness.get().actual());
    }
    return classes;
  }

  private boolean mayBe(Specimen specimen, Type argument) {
    if (!(argument instanceof Type.Named named) || named.arguments().isEmpty()) {
      return true;
    }
    List<Type.Variable> free = new ArrayList<>(Types.variablesOf(argument));
    Type type = specimen.instance(free).type();
    return choice
            .prover()
            .seenFrom(null)
            .refine(free, List.of(new Requirement.Subtype(type, argument)))
        != null;
  }
}
