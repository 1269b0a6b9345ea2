package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import org.trufflececil.diagnostics.InteropErrors;
import org.trufflececil.nodes.control.NonLocalReturn;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/**
 * A non-local return while it unwinds foreign frames. Most languages run their clean-ups only for
 * Truffle exceptions, so it travels as one, and {@link ForeignPrimitive} turns it back.
 */
@SuppressWarnings("serial")
public final class PassingReturn extends AbstractTruffleException {
  private final NonLocalReturn exit;

  private PassingReturn(NonLocalReturn exit) {
    super(InteropErrors.passingReturn(), null, 0, null);
    this.exit = exit;
  }

  /** What to throw at the border. JavaScript is better off with the return as it is. */
  @TruffleBoundary
  public static RuntimeException leaving(NonLocalReturn exit) {
    // It runs finally for the return, and lets no catch swallow it.
    return JavaScript.isAloneInBetween() ? exit : new PassingReturn(exit);
  }

  /** What to throw on, once the foreign frames are gone. */
  @TruffleBoundary
  RuntimeException arriving(Node place) {
    return exit.isTooLate()
        ? GuestError.of(ErrorKind.NON_LOCAL_RETURN_ERROR, InteropErrors.returnedTooLate(), place)
        : exit;
  }
}
