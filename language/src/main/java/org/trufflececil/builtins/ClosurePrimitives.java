package org.trufflececil.builtins;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.LibraryErrors;
import org.trufflececil.interop.ForeignExceptions;
import org.trufflececil.nodes.closures.AcceptsNode;
import org.trufflececil.nodes.closures.CallClosureNode;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.TernaryPrimitive;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Exhaustion;
import org.trufflececil.runtime.ExitRequest;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.Layouts;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;
import org.trufflececil.runtime.VoidValue;

/** The primitives that run closures: switches, type cases and exceptions. */
final class ClosurePrimitives {
  private ClosurePrimitives() {}

  /** Gives each arm of a {@code switch} call sites of its own, so that its closures inline. */
  abstract static class DoUnrolled extends BinaryPrimitive {
    private static final int LONGEST = 24;

    @Specialization(
        guards = {"v.holdsObjects()", "v.length() == calls.length"},
        limit = "1")
    @ExplodeLoop
    static Object unrolled(Vector v, Object body, @Cached("callsFor(v)") CallClosureNode[] calls) {
      Object[] elements = v.objects();
      for (int i = 0; i < calls.length; i++) {
        calls[i].call(body, elements[i]);
      }
      return VoidValue.INSTANCE;
    }

    @Specialization(replaces = "unrolled")
    static Object looping(Vector v, Object body, @Cached CallClosureNode call) {
      for (int i = 0; i < v.length(); i++) {
        call.call(body, requireNonNull(v.get(i)));
      }
      return VoidValue.INSTANCE;
    }

    @NeverDefault
    static CallClosureNode[] callsFor(Vector v) {
      CallClosureNode[] calls = new CallClosureNode[Math.min(v.length(), LONGEST)];
      Arrays.setAll(calls, i -> CallClosureNode.create());
      return calls;
    }
  }

  static final class Admits extends BinaryPrimitive {
    @Child private AcceptsNode accepts = AcceptsNode.create();

    @Override
    public Object execute(Object closure, Object argument) {
      return accepts.execute(closure, argument);
    }
  }

  static final class Eval extends BinaryPrimitive {
    @Child private CallClosureNode call = CallClosureNode.create();

    @Override
    public Object execute(Object closure, Object argument) {
      return call.call(closure, argument);
    }
  }

  /** Takes the exception, and a closure for its message that runs only if it is reported. */
  static final class Raise extends BinaryPrimitive {
    @Child private CallClosureNode call = CallClosureNode.create();

    @Override
    public Object execute(Object exception, Object message) {
      throw GuestError.raised(exception, () -> describe(exception, message), this);
    }

    /** The messages of the library's own errors already say what kind they are. */
    @TruffleBoundary
    private Diagnostic describe(Object exception, Object message) {
      Layouts layouts = DieselContext.get(this).layouts();
      String className = layouts.classNameOf(exception);
      String text = textOf(message, className);
      ClassDef kind = layouts.classOf(exception);
      boolean isLibraryError = kind.declaration().isLibrary() && !kind.isAnonymous();
      return Diagnostic.error(
          null, isLibraryError ? text : LibraryErrors.uncaught(className, text));
    }

    private String textOf(Object message, String fallback) {
      try {
        return call.call(message) instanceof TruffleString text ? Strings.toJava(text) : fallback;
      } catch (AbstractTruffleException | ControlFlowException messageFailedToo) {
        return fallback;
      }
    }
  }

  /** Takes a body, a test of what it raises, and a handler. Exits and interrupts pass. */
  static final class Catching extends TernaryPrimitive {
    private final BranchProfile raised = BranchProfile.create();
    private final BranchProfile unwanted = BranchProfile.create();
    @Child private CallClosureNode callBody = CallClosureNode.create();
    @Child private CallClosureNode callTest = CallClosureNode.create();
    @Child private CallClosureNode callHandler = CallClosureNode.create();

    @Override
    public Object execute(Object body, Object test, Object handler) {
      AbstractTruffleException error;
      try {
        return callBody.call(body);
      } catch (AbstractTruffleException caught) {
        raised.enter();
        error = caught;
      } catch (VirtualMachineError exhausted) {
        CompilerDirectives.transferToInterpreter();
        error = Exhaustion.asGuestError(exhausted, this);
      }
      Object exception =
          error instanceof GuestError own
              ? own.exception(DieselContext.get(this))
              : ForeignExceptions.admit(error);
      if ((boolean) callTest.call(test, exception)) {
        return callHandler.call(handler, exception);
      }
      unwanted.enter();
      throw error;
    }
  }

  /** No cleanup runs for an exit or a cancellation, because it could stop them. */
  static final class UnwindProtect extends BinaryPrimitive {
    private final BranchProfile unwound = BranchProfile.create();
    @Child private CallClosureNode callBody = CallClosureNode.create();
    @Child private CallClosureNode callCleanup = CallClosureNode.create();

    @Override
    public Object execute(Object body, Object cleanup) {
      Object result;
      try {
        result = callBody.call(body);
      } catch (ControlFlowException | AbstractTruffleException leaving) {
        unwound.enter();
        if (!(leaving instanceof ExitRequest)) {
          callCleanup.call(cleanup);
        }
        throw leaving;
      } catch (VirtualMachineError exhausted) {
        CompilerDirectives.transferToInterpreter();
        callCleanup.call(cleanup);
        throw exhausted;
      }
      callCleanup.call(cleanup);
      return result;
    }
  }
}
