package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.VoidValue;

/** Assigns to a local variable of the running routine. */
@NodeChild("value")
public abstract class WriteSlotNode extends ExpressionNode {
  private final LocalSlot slot;

  WriteSlotNode(LocalSlot slot) {
    this.slot = slot;
  }

  @Specialization
  final Object writeLong(VirtualFrame frame, long value) {
    if (slot.isShared(frame)) {
      slot.cell(frame).setLong(value);
    } else {
      frame.setLong(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }

  // One kind at a time: the compiler wants a slot to have one where paths meet.
  @Specialization(replaces = "writeLong")
  final Object writeDouble(VirtualFrame frame, double value) {
    if (slot.isShared(frame)) {
      slot.cell(frame).setDouble(value);
    } else {
      frame.setDouble(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }

  @Specialization(replaces = {"writeLong", "writeDouble"})
  final Object writeBoolean(VirtualFrame frame, boolean value) {
    if (slot.isShared(frame)) {
      slot.cell(frame).setObject(value);
    } else {
      frame.setBoolean(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }

  @Specialization(replaces = {"writeLong", "writeDouble", "writeBoolean"})
  final Object writeObject(VirtualFrame frame, Object value) {
    if (slot.isShared(frame)) {
      slot.cell(frame).setObject(value);
    } else {
      frame.setObject(slot.index, value);
    }
    return VoidValue.INSTANCE;
  }
}
