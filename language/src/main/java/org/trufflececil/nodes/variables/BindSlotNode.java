package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.VoidValue;

/**
 * Makes a fresh binding of a local variable, so that closures made in a loop each get their own.
 */
@NodeChild("value")
public abstract class BindSlotNode extends ExpressionNode {
  private final LocalSlot slot;

  BindSlotNode(LocalSlot slot) {
    this.slot = slot;
  }

  @Specialization
  final Object bindLong(VirtualFrame frame, long value) {
    if (slot.startsShared()) {
      freshCell(frame).setLong(value);
    } else {
      frame.setLong(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }

  // One kind at a time: the compiler wants a slot to have one where paths meet.
  @Specialization(replaces = "bindLong")
  final Object bindDouble(VirtualFrame frame, double value) {
    if (slot.startsShared()) {
      freshCell(frame).setDouble(value);
    } else {
      frame.setDouble(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }

  @Specialization(replaces = {"bindLong", "bindDouble"})
  final Object bindBoolean(VirtualFrame frame, boolean value) {
    if (slot.startsShared()) {
      freshCell(frame).setObject(value);
    } else {
      frame.setBoolean(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }

  @Specialization(replaces = {"bindLong", "bindDouble", "bindBoolean"})
  final Object bindObject(VirtualFrame frame, Object value) {
    if (slot.startsShared()) {
      freshCell(frame).setObject(value);
    } else {
      frame.setObject(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }

  private Cell freshCell(VirtualFrame frame) {
    Cell cell = new Cell();
    frame.setObject(slot.index, cell);
    return cell;
  }
}
