package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.runtime.Cell;

/** Gives a variable's cell under the debugger. Only a loop's counter may not have one yet. */
public final class OpenSlotNode extends ExpressionNode {
  private final LocalSlot slot;

  public OpenSlotNode(LocalSlot slot) {
    this.slot = slot;
  }

  static Cell cellOf(@Nullable Object value) {
    Cell cell = new Cell();
    cell.set(value);
    return cell;
  }

  @Override
  public Cell execute(VirtualFrame frame) {
    if (!slot.isShared(frame)) {
      frame.setObject(slot.index, cellOf(slot.isBound(frame) ? frame.getValue(slot.index) : null));
    }
    return slot.cell(frame);
  }
}
