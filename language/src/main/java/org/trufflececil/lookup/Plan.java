package org.trufflececil.lookup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;
import org.trufflececil.program.Names;

/** What a send does for one tuple of classes: a method, an error, or a test that decides. */
public sealed interface Plan {
  /** Runs the one most specific method. */
  record Run(Method method) implements Plan {}

  /** No method applies. */
  record NotUnderstood() implements Plan {}

  /** Several methods apply, and none overrides the others. */
  record Ambiguous(List<Method> methods) implements Plan {}

  /** Several equally near functions take the arguments (D 5.8). */
  record AmbiguousReference(List<Names.Sighting> functions) implements Plan {}

  /** The argument's class inherits from a predicate class whose condition is false of it. */
  record BrokenPromise(int position, ClassDef predicate) implements Plan {}

  /** Evaluates one predicate's own condition on one argument. Each branch is planned on demand. */
  final class Test implements Plan {
    private final Condition condition;
    private final Decision decision;
    private @Nullable Plan ifTrue;
    private @Nullable Plan ifFalse;

    Test(Condition condition, Decision decision) {
      this.condition = condition;
      this.decision = decision;
    }

    public int position() {
      return condition.position();
    }

    public ClassDef predicate() {
      return condition.predicate();
    }

    public Plan given(boolean holds) {
      Plan known = holds ? ifTrue : ifFalse;
      if (known != null) {
        return known;
      }
      Plan plan = decision.given(condition, holds).plan();
      if (holds) {
        ifTrue = plan;
      } else {
        ifFalse = plan;
      }
      return plan;
    }
  }
}
