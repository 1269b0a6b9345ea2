package org.trufflececil.nodes.sends;

import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** An action that raises one error, whatever the arguments. */
final class FailureNode extends ActionNode {
  private final ErrorKind kind;
  private final Diagnostic diagnostic;

  FailureNode(ErrorKind kind, Diagnostic diagnostic) {
    this.kind = kind;
    this.diagnostic = diagnostic;
  }

  @Override
  public Object call(Object[] arguments) {
    throw GuestError.of(kind, diagnostic, this);
  }
}
