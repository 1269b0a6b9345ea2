package org.trufflececil.check.coverage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trufflececil.check.types.Hierarchy;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.SignatureWarnings;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Key;
import org.trufflececil.program.Method;

/** A Cecil object that subtypes a closure type takes on the signature of {@code eval} for it. */
record ClosureSubtypes(Specimens specimens, Hierarchy hierarchy) {
  List<Diagnostic> check() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (int number : specimens.ofProgram().stream().toArray()) {
      Specimen specimen = specimens.get(number);
      if (specimen.isChecked() && specimen.type() instanceof Type.Named type) {
        for (Hierarchy.Ascent ascent : hierarchy.ascend(type, null, null)) {
          if (ascent.from() instanceof Type.Closure closure && !evaluates(specimen, closure)) {
            warnings.add(missing(specimen, closure));
          }
        }
      }
    }
    return warnings;
  }

  private static boolean evaluates(Specimen specimen, Type.Closure closure) {
    ClassDef actual = specimen.actual();
    return evalFor(actual, closure).lookup().candidates().stream()
        .flatMap(candidate -> candidate.methods().stream())
        .anyMatch(method -> actual.mayBelongTo(method.specializers().getFirst()));
  }

  private static Diagnostic missing(Specimen specimen, Type.Closure closure) {
    ClassDef actual = specimen.actual();
    List<Type> arguments = Types.concat(List.of(specimen.type()), closure.arguments());
    String call = TypePrinter.print(new Message(evalFor(actual, closure), List.of(), arguments));
    List<ClassDef> specializers =
        Types.concat(
            List.of(actual),
            Collections.nCopies(
                arguments.size() - 1, actual.declaration().scope().program().any()));
    return DispatchErrors.addMethod(
        SignatureWarnings.incomplete(requireNonNull(specimen.place()), call),
        Method.describe("eval", specializers));
  }

  private static Message.Callee evalFor(ClassDef actual, Type.Closure closure) {
    Key key = Key.function("eval", 0, closure.arguments().size() + 1);
    return new Message.Callee(actual.declaration().scope(), false, List.of(), key);
  }
}
