package org.trufflececil.nodes.variables;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** Reads a variable that lives in a cell: a captured one, or a global. */
@NodeChild("cell")
public abstract class ReadCellNode extends ExpressionNode {
  private final String name;
  private final Span declared;

  ReadCellNode(String name, Span declared) {
    this.name = name;
    this.declared = declared;
  }

  @Specialization(guards = "cell.isLong()")
  static long readLong(Cell cell) {
    return cell.getLong();
  }

  @Specialization(guards = "cell.isDouble()")
  static double readDouble(Cell cell) {
    return cell.getDouble();
  }

  @Specialization(guards = "cell.isObject()")
  static Object readObject(Cell cell) {
    return requireNonNull(cell.getObject());
  }

  @Specialization(guards = "cell.isUnset()")
  final Object readUnset(Cell cell) {
    throw uninitialized(name, declared, this);
  }

  @TruffleBoundary
  static GuestError uninitialized(String name, Span declared, Node reader) {
    return GuestError.of(
        ErrorKind.UNINITIALIZED_VARIABLE,
        RunErrors.uninitializedVariable(null, name, declared),
        reader);
  }
}
