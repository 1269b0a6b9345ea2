package org.trufflececil.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** Raises an error that was known before it was reached. */
public final class FailNode extends ExpressionNode {
  private final ErrorKind kind;
  private final Diagnostic diagnostic;

  public FailNode(ErrorKind kind, Diagnostic diagnostic) {
    this.kind = kind;
    this.diagnostic = diagnostic;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    throw errorAt(this);
  }

  public GuestError errorAt(Node location) {
    return GuestError.of(kind, diagnostic, location);
  }
}
