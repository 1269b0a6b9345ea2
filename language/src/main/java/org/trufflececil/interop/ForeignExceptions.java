package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.InteropErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.runtime.ContextRoot;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestStack;

/** What {@code try} makes of an exception that is not one of ours. */
public final class ForeignExceptions {
  private ForeignExceptions() {}

  /** The object that handlers get. An exit or an interrupt is not for them, and is thrown on. */
  @TruffleBoundary
  public static Object admit(AbstractTruffleException thrown) {
    ExceptionType type;
    try {
      type = InteropLibrary.getUncached().getExceptionType(thrown);
    } catch (UnsupportedMessageException contractBroken) {
      throw CompilerDirectives.shouldNotReachHere(contractBroken);
    }
    if (type == ExceptionType.EXIT || type == ExceptionType.INTERRUPT) {
      throw thrown;
    }
    return new Foreign(thrown, Foreign.Sort.EXCEPTION);
  }

  /** The report of the exception that a function throws, placed in the program's own code. */
  @TruffleBoundary
  public static String reportOf(Object thrower, boolean colour) throws UnsupportedMessageException {
    try {
      InteropLibrary.getUncached().execute(thrower);
    } catch (AbstractTruffleException thrown) {
      Diagnostic error = InteropErrors.uncaught(describe(thrown), foreignPlaceOf(thrown));
      return GuestStack.report(thrown, error, colour);
    } catch (UnsupportedTypeException | ArityException misfit) {
      throw UnsupportedMessageException.create(misfit);
    }
    throw UnsupportedMessageException.create();
  }

  /** The message of a Java exception may be missing, and means little without its class. */
  private static String describe(AbstractTruffleException thrown) {
    Env env = Border.get().context().env();
    return env.isHostException(thrown)
        ? env.asHostException(thrown).toString()
        : String.valueOf(thrown.getMessage());
  }

  /** The innermost place in another language's own program, if the stack has one. */
  private static @Nullable Span foreignPlaceOf(AbstractTruffleException thrown) {
    for (TruffleStackTraceElement frame : TruffleStackTrace.getStackTrace(thrown)) {
      RootNode root = frame.getTarget().getRootNode();
      if (root instanceof ContextRoot) {
        return null;
      }
      Node node = frame.getLocation();
      SourceSection at = node == null ? null : node.getEncapsulatingSourceSection();
      if (at != null && at.isAvailable() && at.hasCharIndex() && !at.getSource().isInternal()) {
        // A bytecode interpreter's node knows only the whole function.
        return at.equals(root.getSourceSection())
            ? null
            : new Span(at.getSource(), at.getCharIndex(), at.getCharEndIndex());
      }
    }
    return null;
  }
}
