package org.trufflececil.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.LibraryGuard;

/** {@code if}, {@code if_false}, and {@code &} and {@code |} with a closure on the right. */
public final class IfNode extends ExpressionNode {
  private final LibraryGuard guard;
  private final CountingConditionProfile profile = CountingConditionProfile.create();
  @Child private ExpressionNode test;
  @Child private ExpressionNode ifTrue;
  @Child private ExpressionNode ifFalse;
  @Child private RealSendNode realSend;

  public IfNode(
      LibraryGuard guard,
      ExpressionNode test,
      ExpressionNode ifTrue,
      ExpressionNode ifFalse,
      RealSendNode realSend) {
    this.guard = guard;
    this.test = test;
    this.ifTrue = ifTrue;
    this.ifFalse = ifFalse;
    this.realSend = realSend;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object value = test.execute(frame);
    if (value instanceof Boolean truth && guard.holds()) {
      return profile.profile(truth) ? ifTrue.execute(frame) : ifFalse.execute(frame);
    }
    return realSend.send(frame, value);
  }
}
