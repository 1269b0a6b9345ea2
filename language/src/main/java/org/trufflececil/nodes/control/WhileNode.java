package org.trufflececil.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.sends.LibraryGuard;
import org.trufflececil.runtime.VoidValue;

/** {@code loop}, and the {@code while} and {@code until} families. */
public final class WhileNode extends ExpressionNode {
  /** When the test comes, and which of its outcomes lets the loop go on. */
  public record Shape(boolean testsFirst, boolean continuesWhen) {}

  private final LibraryGuard guard;
  private final Shape shape;
  @Child private LoopNode loop;
  @Child private RealSendNode realSend;

  /** A loop; with no {@code test}, an endless one. */
  public WhileNode(
      LibraryGuard guard,
      Shape shape,
      @Nullable ExpressionNode test,
      ExpressionNode body,
      RealSendNode realSend) {
    this.guard = guard;
    this.shape = shape;
    this.loop = Truffle.getRuntime().createLoopNode(new Repeating(shape, test, body));
    this.realSend = realSend;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (!guard.holds()) {
      return realSend.send(frame);
    }
    try {
      loop.execute(frame);
      return VoidValue.INSTANCE;
    } catch (NotBoolean odd) {
      return resume(realSend.arguments(frame), odd.value);
    }
  }

  /**
   * Hands a loop whose test gave no boolean over to the library's method. That starts from the top,
   * so its closures first replay the steps that have been taken already.
   */
  private Object resume(Object[] closures, Object outcome) {
    int test = shape.testsFirst() ? 0 : 1;
    closures[test] = replay(outcome, closures[test]);
    if (!shape.testsFirst()) {
      closures[0] = replay(VoidValue.INSTANCE, closures[0]);
    }
    return realSend.send(closures);
  }

  @TruffleBoundary
  private Object replay(Object firstResult, Object closure) {
    Interpreter interpreter = realSend.interpreter();
    return interpreter
        .selector(interpreter.context().program().library(), "replaying", 2)
        .sender()
        .call(firstResult, closure);
  }

  @SuppressWarnings("serial")
  private static final class NotBoolean extends ControlFlowException {
    final Object value;

    NotBoolean(Object value) {
      this.value = value;
    }
  }

  private static final class Repeating extends Node implements RepeatingNode {
    private final boolean testsFirst;
    private final boolean continuesWhen;
    private final BranchProfile notBoolean = BranchProfile.create();
    @Child private @Nullable ExpressionNode test;
    @Child private ExpressionNode body;

    Repeating(Shape shape, @Nullable ExpressionNode test, ExpressionNode body) {
      this.testsFirst = shape.testsFirst();
      this.continuesWhen = shape.continuesWhen();
      this.test = test;
      this.body = body;
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      if (testsFirst && !continues(frame)) {
        return false;
      }
      body.execute(frame);
      return testsFirst || continues(frame);
    }

    private boolean continues(VirtualFrame frame) {
      if (test == null) {
        return true;
      }
      Object outcome = test.execute(frame);
      if (outcome instanceof Boolean truth) {
        return truth == continuesWhen;
      }
      notBoolean.enter();
      throw new NotBoolean(outcome);
    }
  }
}
