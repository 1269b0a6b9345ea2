package org.trufflececil.nodes.variables;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameSlotKind;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.code.Local;
import org.trufflececil.runtime.Cell;

/**
 * The frame slot of one local variable. A variable that closures may share moves into a cell only
 * once one really captures it, so that it stays in a register while its closures are inlined.
 */
public final class LocalSlot {
  public final int index;
  private final Local local;

  /** Holds until some closure is to capture the variable. Null for constants, which are copied. */
  private final @Nullable Assumption neverShared;

  public LocalSlot(int index, Local local, boolean mayBeShared) {
    this.index = index;
    this.local = local;
    this.neverShared = mayBeShared ? Assumption.create("never shared") : null;
  }

  public Local local() {
    return local;
  }

  /** Has the variable live in a cell from now on. Running activations move it when they must. */
  public void expectSharing() {
    requireNonNull(neverShared).invalidate();
  }

  /** Whether a new binding of the variable should start out in a cell. */
  public boolean startsShared() {
    return neverShared != null && !neverShared.isValid();
  }

  /** Whether the variable is in a cell in this activation. */
  public boolean isShared(Frame frame) {
    return startsShared() && frame.isObject(index) && frame.getObject(index) instanceof Cell;
  }

  public Cell cell(Frame frame) {
    return (Cell) frame.getObject(index);
  }

  /** The variable's cell; it is moved into one if it is not there yet. */
  public Cell share(Frame frame) {
    if (!isShared(frame)) {
      // Only an activation that began before any closure needed the variable comes here.
      CompilerDirectives.transferToInterpreter();
      Cell cell = new Cell();
      cell.set(isBound(frame) ? frame.getValue(index) : null);
      frame.setObject(index, cell);
    }
    return cell(frame);
  }

  /** Whether the variable's declaration has run, in the block that is running. */
  public boolean isBound(Frame frame) {
    return frame.isObject(index)
        ? frame.getObject(index) != null
        : frame.getTag(index) != FrameSlotKind.Illegal.tag;
  }
}
