package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Cell;

/** Gives the cell of a local variable, for a closure to capture. */
public final class ShareSlotNode extends ExpressionNode {
  private final LocalSlot slot;

  public ShareSlotNode(LocalSlot slot) {
    this.slot = slot;
    slot.expectSharing();
  }

  @Override
  public Cell execute(VirtualFrame frame) {
    return slot.share(frame);
  }
}
