package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.ExpressionNode;

/** Evaluates the arguments of a message or a resend, left to right, and hands them to an action. */
public abstract class SendNode extends ExpressionNode {
  /** A send with as little as possible between it and its action, for the usual arities. */
  public static SendNode create(DispatchNode dispatch, ExpressionNode[] arguments) {
    return switch (arguments.length == dispatch.arity() ? arguments.length : 0) {
      case 1 -> new Unary(dispatch, arguments[0]);
      case 2 -> new Binary(dispatch, arguments[0], arguments[1]);
      case 3 -> new Ternary(dispatch, arguments[0], arguments[1], arguments[2]);
      default -> new General(dispatch, arguments);
    };
  }

  public static SendNode create(ResendNode resend, ExpressionNode[] arguments) {
    return new General(resend, arguments);
  }

  @ExplodeLoop
  public static Object[] evaluate(VirtualFrame frame, ExpressionNode[] nodes) {
    Object[] values = new Object[nodes.length];
    for (int index = 0; index < nodes.length; index++) {
      values[index] = nodes[index].execute(frame);
    }
    return values;
  }

  private static final class Unary extends SendNode {
    @Child private ExpressionNode argument;
    @Child private DispatchNode dispatch;

    Unary(DispatchNode dispatch, ExpressionNode argument) {
      this.argument = argument;
      this.dispatch = dispatch;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return dispatch.call1(argument.execute(frame));
    }
  }

  private static final class Binary extends SendNode {
    @Child private ExpressionNode first;
    @Child private ExpressionNode second;
    @Child private DispatchNode dispatch;

    Binary(DispatchNode dispatch, ExpressionNode first, ExpressionNode second) {
      this.first = first;
      this.second = second;
      this.dispatch = dispatch;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object firstValue = first.execute(frame);
      Object secondValue = second.execute(frame);
      return dispatch.call2(firstValue, secondValue);
    }
  }

  private static final class Ternary extends SendNode {
    @Child private ExpressionNode first;
    @Child private ExpressionNode second;
    @Child private ExpressionNode third;
    @Child private DispatchNode dispatch;

    Ternary(
        DispatchNode dispatch, ExpressionNode first, ExpressionNode second, ExpressionNode third) {
      this.first = first;
      this.second = second;
      this.third = third;
      this.dispatch = dispatch;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object firstValue = first.execute(frame);
      Object secondValue = second.execute(frame);
      Object thirdValue = third.execute(frame);
      return dispatch.call3(firstValue, secondValue, thirdValue);
    }
  }

  private static final class General extends SendNode {
    @Children private final ExpressionNode[] arguments;
    @Child private ActionNode action;

    General(ActionNode action, ExpressionNode[] arguments) {
      this.arguments = arguments;
      this.action = action;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object[] values = evaluate(frame, arguments);
      return action.call(values);
    }
  }
}
