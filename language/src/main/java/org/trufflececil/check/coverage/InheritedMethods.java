package org.trufflececil.check.coverage;

import java.util.BitSet;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.diagnostics.SignatureWarnings;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Method;

/**
 * Cecil does not check a method again for each heir. So every heir of a specializer must have the
 * type that the formal declares, which one that inherits without subtyping may not.
 */
record InheritedMethods(Specimens specimens, Prover prover, Reports reports) {
  void check(Method method) {
    Prototype prototype = prover.system().schemes().of(method);
    for (int position = 0; position < method.specializers().size(); position++) {
      Type formal =
          prover.system().hierarchy().withoutPredicates(prototype.formals().get(position));
      if (!method.isSpecializedAt(position) || formal == Type.Special.DYNAMIC) {
        continue;
      }
      BitSet strangers =
          (BitSet) specimens.belongingTo(method.specializers().get(position)).clone();
      strangers.andNot(
          specimens.conformingTo(formal, prover.assuming(prototype.scheme().assumed())));
      if (!strangers.isEmpty()) {
        report(method, specimens.get(strangers.nextSetBit(0)), formal);
      }
    }
  }

  private void report(Method method, Specimen heir, Type formal) {
    Span heading = method.declaration().heading();
    reports.blame(
        method,
        SignatureWarnings.inheritedByStranger(
            method.isLibrary() && heir.place() != null ? heir.place() : heading,
            method.toString(),
            heir.actual().name(),
            TypePrinter.print(formal),
            heir.place()));
  }
}
