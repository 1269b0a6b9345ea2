package org.trufflececil.nodes.sends;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.calls.ClauseNodes;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** Evaluates the {@code when} clause of one predicate class. */
public final class ConditionNode extends Node {
  private final ClassDef predicate;
  private final BranchProfile notBoolean = BranchProfile.create();
  @Child private ActionNode clause;

  public ConditionNode(Interpreter interpreter, ClassDef predicate) {
    this.predicate = predicate;
    this.clause =
        ClauseNodes.create(interpreter, requireNonNull(predicate.declaration().code().body()));
  }

  public boolean holds(Object subject) {
    Object result = clause.call1(subject);
    if (result instanceof Boolean truth) {
      return truth;
    }
    notBoolean.enter();
    throw notBoolean(result);
  }

  @TruffleBoundary
  private GuestError notBoolean(Object result) {
    String className = DieselContext.get(this).layouts().classNameOf(result);
    Diagnostic error =
        DispatchErrors.conditionNotBoolean(
            predicate.name(), className, predicate.declaration().heading());
    return GuestError.of(ErrorKind.INVALID_ARGUMENT, error, this);
  }
}
