package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.trufflececil.diagnostics.RunErrors;

/** Turns the virtual machine's own errors into ones that a program can catch. */
public final class Exhaustion {
  private Exhaustion() {}

  /** Loads what the conversion needs, since a class cannot be initialized on a full stack. */
  public static void prepare(Node anywhere) {
    var unused = asGuestError(new StackOverflowError(), anywhere);
  }

  @TruffleBoundary
  public static GuestError asGuestError(VirtualMachineError error, Node location) {
    if (error instanceof StackOverflowError) {
      return GuestError.of(ErrorKind.STACK_OVERFLOW, RunErrors.stackOverflow(), location);
    }
    if (error instanceof OutOfMemoryError) {
      if (location.getRootNode() instanceof ContextRoot root) {
        root.context().reserve.release();
      }
      return GuestError.of(ErrorKind.OUT_OF_MEMORY, RunErrors.outOfMemory(), location);
    }
    throw error;
  }
}
