package org.trufflececil.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.LibraryGuard;

/**
 * {@code if(test, { ...; ^ value }); rest}, as the last thing that a method does. The rest becomes
 * the other arm, so that the return needs no exception.
 */
public final class ReturnIfNode extends ExpressionNode {
  private final LibraryGuard guard;
  private final boolean returnsWhen;
  private final CountingConditionProfile profile = CountingConditionProfile.create();
  @Child private ExpressionNode test;
  @Child private ExpressionNode exit;
  @Child private ExpressionNode rest;
  @Child private RealSendNode realSend;

  public ReturnIfNode(
      LibraryGuard guard,
      boolean returnsWhen,
      ExpressionNode test,
      ExpressionNode exit,
      ExpressionNode rest,
      RealSendNode realSend) {
    this.guard = guard;
    this.returnsWhen = returnsWhen;
    this.test = test;
    this.exit = exit;
    this.rest = rest;
    this.realSend = realSend;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object value = test.execute(frame);
    if (value instanceof Boolean truth && guard.holds()) {
      if (profile.profile(truth == returnsWhen)) {
        return exit.execute(frame);
      }
    } else {
      realSend.send(frame, value);
    }
    return rest.execute(frame);
  }
}
