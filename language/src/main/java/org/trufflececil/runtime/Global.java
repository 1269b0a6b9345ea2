package org.trufflececil.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;

/** The value of a global variable or a shared field. Code takes it as constant until it changes. */
public final class Global {
  private final Cell cell = new Cell();
  private Assumption steady = Assumption.create("global");
  private boolean isVariable;
  private boolean isPending;

  public Cell cell() {
    return cell;
  }

  /** Whether it has been assigned since it was initialized, so that code must read its cell. */
  public boolean isVariable() {
    return isVariable;
  }

  /** Holds while {@link #isVariable} stays as it is, and, unless that is true, the value too. */
  public Assumption steady() {
    return steady;
  }

  @TruffleBoundary
  public void initialize(@Nullable Object value) {
    cell.set(value);
    isVariable = false;
    unsteady();
  }

  @TruffleBoundary
  public void assign(Object value) {
    if (cell.isUnset()) {
      initialize(value);
      return;
    }
    cell.set(value);
    if (!isVariable) {
      isVariable = true;
      unsteady();
    }
  }

  /** Whether a shared field's default is being evaluated. */
  public boolean isPending() {
    return isPending;
  }

  public void setPending(boolean pending) {
    isPending = pending;
  }

  private void unsteady() {
    steady.invalidate();
    steady = Assumption.create("global");
  }
}
