package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.frame.MaterializedFrame;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.Cell;

/** One binding of a variable, as a tool reads and changes it. */
public interface Variable {
  /** Null until it has been initialized. */
  @Nullable Object get();

  void set(Object value);

  default boolean isAssignable() {
    return true;
  }

  /** A variable that closures share. */
  record InCell(Cell cell) implements Variable {
    @Override
    public @Nullable Object get() {
      return cell.get();
    }

    @Override
    public void set(Object value) {
      cell.set(value);
    }
  }

  /** A variable that only its own frame has. */
  record InSlot(MaterializedFrame frame, int index) implements Variable {
    @Override
    public Object get() {
      return frame.getValue(index);
    }

    @Override
    public void set(Object value) {
      frame.setObject(index, value);
    }
  }

  /** A formal that has stayed among the arguments. */
  record Argument(MaterializedFrame frame, int index) implements Variable {
    @Override
    public Object get() {
      return frame.getArguments()[index];
    }

    @Override
    public void set(Object value) {
      frame.getArguments()[index] = value;
    }
  }

  /** A value with no place behind it, such as a closure's copy of a constant. */
  record Fixed(Object get) implements Variable {
    @Override
    public void set(Object value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isAssignable() {
      return false;
    }
  }
}
