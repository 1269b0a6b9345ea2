package org.trufflececil.nodes.variables;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;

/** Reads a local variable of the running routine, unboxed where it can. */
public abstract class ReadSlotNode extends ExpressionNode {
  final LocalSlot slot;
  final int index;

  ReadSlotNode(LocalSlot slot) {
    this.slot = slot;
    this.index = slot.index;
  }

  @Specialization(guards = "frame.isLong(index)")
  final long readLong(VirtualFrame frame) {
    return frame.getLong(index);
  }

  @Specialization(guards = "frame.isDouble(index)")
  final double readDouble(VirtualFrame frame) {
    return frame.getDouble(index);
  }

  @Specialization(guards = "frame.isBoolean(index)")
  final boolean readBoolean(VirtualFrame frame) {
    return frame.getBoolean(index);
  }

  @Specialization(guards = {"frame.isObject(index)", "!slot.isShared(frame)"})
  final Object readObject(VirtualFrame frame) {
    return frame.getObject(index);
  }

  @Specialization(guards = {"slot.isShared(frame)", "slot.cell(frame).isLong()"})
  final long readSharedLong(VirtualFrame frame) {
    return slot.cell(frame).getLong();
  }

  @Specialization(guards = {"slot.isShared(frame)", "slot.cell(frame).isDouble()"})
  final double readSharedDouble(VirtualFrame frame) {
    return slot.cell(frame).getDouble();
  }

  @Specialization(guards = {"slot.isShared(frame)", "slot.cell(frame).isObject()"})
  final Object readSharedObject(VirtualFrame frame) {
    return requireNonNull(slot.cell(frame).getObject());
  }

  @Specialization(guards = {"slot.isShared(frame)", "slot.cell(frame).isUnset()"})
  final Object readUnset(VirtualFrame frame) {
    throw ReadCellNode.uninitialized(slot.local().name(), slot.local().span(), this);
  }
}
