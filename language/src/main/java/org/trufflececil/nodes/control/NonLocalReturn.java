package org.trufflececil.nodes.control;

import com.oracle.truffle.api.nodes.ControlFlowException;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.Cell;

/** A {@code ^} on its way to the activation that it returns from. */
@SuppressWarnings("serial")
public final class NonLocalReturn extends ControlFlowException {
  /** The activation's mark; null if it is thrown in that activation's own frame. */
  final @Nullable Cell home;

  final Object value;

  NonLocalReturn(@Nullable Cell home, Object value) {
    this.home = home;
    this.value = value;
  }

  /** Whether the activation that it returns from has ended in the meantime. */
  public boolean isTooLate() {
    return home != null && !home.isUnset();
  }
}
