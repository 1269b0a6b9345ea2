package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.VoidValue;

/** Assigns to a variable that lives in a cell. */
@NodeChild("cell")
@NodeChild("value")
public abstract class WriteCellNode extends ExpressionNode {
  @Specialization
  static Object writeLong(Cell cell, long value) {
    cell.setLong(value);
    return VoidValue.INSTANCE;
  }

  @Specialization
  static Object writeDouble(Cell cell, double value) {
    cell.setDouble(value);
    return VoidValue.INSTANCE;
  }

  @Specialization(replaces = {"writeLong", "writeDouble"})
  static Object writeObject(Cell cell, Object value) {
    cell.setObject(value);
    return VoidValue.INSTANCE;
  }
}
