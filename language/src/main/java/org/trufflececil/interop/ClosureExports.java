package org.trufflececil.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.GuestObject;

/** A closure executes. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public final class ClosureExports extends ObjectExports {
  private ClosureExports() {}

  @ExportMessage
  static boolean isExecutable(GuestObject closure) {
    return true;
  }

  @ExportMessage
  static final class Execute {
    Execute() {}

    @Specialization(guards = "codeOf(closure) == code", limit = "3")
    static Object known(
        GuestObject closure,
        Object[] arguments,
        @Cached("codeOf(closure)") ClosureCode code,
        @Cached("entryOf(code)") CallTarget entry,
        @Shared @Cached CallerNode caller,
        @Exclusive @Cached EnterNode enter)
        throws ArityException {
      checkArity(code.arity(), arguments.length, caller);
      return enter.send(entry, closure, arguments);
    }

    @Specialization(replaces = "known")
    static Object any(
        GuestObject closure,
        Object[] arguments,
        @Shared @Cached CallerNode caller,
        @Exclusive @Cached EnterNode enter)
        throws ArityException {
      ClosureCode code = codeOf(closure);
      checkArity(code.arity(), arguments.length, caller);
      return enter.send(entryOf(code), closure, arguments);
    }

    static ClosureCode codeOf(GuestObject closure) {
      return ((Closure) closure).code();
    }

    static CallTarget entryOf(ClosureCode code) {
      return Border.get().entryOf(code);
    }

    /** JavaScript passes callbacks more than they want, as in {@code array.map(closure)}. */
    private static void checkArity(int arity, int given, CallerNode caller) throws ArityException {
      if (given < arity || (given > arity && !caller.executeIsJavaScript())) {
        throw ArityException.create(arity, arity, given);
      }
    }
  }
}
