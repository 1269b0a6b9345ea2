package org.trufflececil.nodes.control;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.LibraryGuard;
import org.trufflececil.nodes.sends.SendNode;
import org.trufflececil.runtime.VoidValue;

/** {@code do(n, body)}, {@code for(first, last, body)} and {@code for(first, last, step, body)}. */
public final class CountedLoopNode extends ExpressionNode {
  /** The frame slots of the body's formal, the last value that it takes, and the step. */
  public record Slots(int counter, int last, int step) {}

  /** Within this, the counter cannot overflow; beyond it, the library's method takes over. */
  private static final long LARGEST = 1L << 61;

  private final LibraryGuard guard;
  private final Slots slots;
  @Children private final ExpressionNode[] bounds;
  @Child private LoopNode loop;
  @Child private RealSendNode realSend;

  public CountedLoopNode(
      LibraryGuard guard,
      Slots slots,
      ExpressionNode[] bounds,
      ExpressionNode body,
      RealSendNode realSend) {
    this.guard = guard;
    this.slots = slots;
    this.bounds = bounds;
    this.loop = Truffle.getRuntime().createLoopNode(new Repeating(slots, bounds.length == 3, body));
    this.realSend = realSend;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object[] values = SendNode.evaluate(frame, bounds);
    if (!areSmall(values) || !guard.holds() || (bounds.length == 3 && (long) values[2] == 0)) {
      return realSend.send(frame, values);
    }
    frame.setLong(slots.counter(), bounds.length == 1 ? 0 : (long) values[0]);
    frame.setLong(slots.last(), bounds.length == 1 ? (long) values[0] - 1 : (long) values[1]);
    if (bounds.length == 3) {
      frame.setLong(slots.step(), (long) values[2]);
    }
    loop.execute(frame);
    frame.clear(slots.counter());
    frame.clear(slots.last());
    frame.clear(slots.step());
    return VoidValue.INSTANCE;
  }

  @ExplodeLoop
  private boolean areSmall(Object[] values) {
    for (int index = 0; index < bounds.length; index++) {
      if (!(values[index] instanceof Long bound) || bound < -LARGEST || bound > LARGEST) {
        return false;
      }
    }
    return true;
  }

  private static final class Repeating extends Node implements RepeatingNode {
    private final Slots slots;
    private final boolean hasStep;
    @Child private ExpressionNode body;

    Repeating(Slots slots, boolean hasStep, ExpressionNode body) {
      this.slots = slots;
      this.hasStep = hasStep;
      this.body = body;
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      long counter = frame.getLong(slots.counter());
      long last = frame.getLong(slots.last());
      long step = hasStep ? frame.getLong(slots.step()) : 1;
      if (step > 0 ? counter > last : counter < last) {
        return false;
      }
      body.execute(frame);
      frame.setLong(slots.counter(), counter + step);
      return true;
    }
  }
}
