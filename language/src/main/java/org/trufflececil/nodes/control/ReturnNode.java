package org.trufflececil.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** {@code ^ value}, where it is not simply the last thing that its method does. */
public final class ReturnNode extends ExpressionNode {
  private final String method;
  private final BranchProfile isTooLate = BranchProfile.create();
  @Child private ExpressionNode value;

  /** Gives the mark of the activation to return from; null if that is the running one. */
  @Child private @Nullable ExpressionNode home;

  public ReturnNode(String method, ExpressionNode value, @Nullable ExpressionNode home) {
    this.method = method;
    this.value = value;
    this.home = home;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object result = value.execute(frame);
    if (home == null) {
      throw new NonLocalReturn(null, result);
    }
    Cell mark = (Cell) home.execute(frame);
    if (!mark.isUnset()) {
      isTooLate.enter();
      throw tooLate();
    }
    throw new NonLocalReturn(mark, result);
  }

  @TruffleBoundary
  private GuestError tooLate() {
    return GuestError.of(ErrorKind.NON_LOCAL_RETURN_ERROR, RunErrors.deadReturn(method), this);
  }
}
