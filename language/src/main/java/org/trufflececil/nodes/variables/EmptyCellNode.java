package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.VoidValue;

/** Binds a variable to a cell with no value yet, for the closures that capture it early. */
public final class EmptyCellNode extends ExpressionNode {
  private final LocalSlot slot;

  public EmptyCellNode(LocalSlot slot) {
    this.slot = slot;
    slot.expectSharing();
  }

  @Override
  public Object execute(VirtualFrame frame) {
    frame.setObject(slot.index, new Cell());
    return VoidValue.INSTANCE;
  }
}
