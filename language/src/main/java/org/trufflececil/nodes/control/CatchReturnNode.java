package org.trufflececil.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.VoidValue;

/**
 * The body of a method that has a {@code ^}. An activation is marked by a cell, which exists only
 * if a closure needs it, and which is filled when the activation ends.
 */
public final class CatchReturnNode extends ExpressionNode {
  private final LocalSlot mark;
  private final BranchProfile isCaught = BranchProfile.create();
  private final BranchProfile isPassedOn = BranchProfile.create();
  @Child private ExpressionNode body;

  public CatchReturnNode(LocalSlot mark, ExpressionNode body) {
    this.mark = mark;
    this.body = body;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (mark.startsShared()) {
      frame.setObject(mark.index, new Cell());
    }
    try {
      return body.execute(frame);
    } catch (NonLocalReturn exit) {
      if (exit.home == null || (mark.isShared(frame) && exit.home == mark.cell(frame))) {
        isCaught.enter();
        return exit.value;
      }
      isPassedOn.enter();
      throw exit;
    } finally {
      if (mark.isShared(frame)) {
        mark.cell(frame).setObject(VoidValue.INSTANCE);
      }
      if (CompilerDirectives.inCompiledCode()) {
        clear(frame);
      }
    }
  }

  /** A return skips the clearing that blocks do, and the dead values would tie up registers. */
  @ExplodeLoop
  private static void clear(VirtualFrame frame) {
    for (int slot = 0; slot < frame.getFrameDescriptor().getNumberOfSlots(); slot++) {
      frame.clear(slot);
    }
  }
}
