package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.utilities.TriState;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/** A class, a function or a module: no value inside the program, but one for those outside. */
@ExportLibrary(InteropLibrary.class)
abstract class DeclaredValue implements TruffleObject {
  /** Where it is declared, if that is one place. */
  abstract @Nullable Span place();

  abstract String title();

  @ExportMessage
  final boolean hasLanguage() {
    return true;
  }

  @ExportMessage
  final Class<? extends TruffleLanguage<?>> getLanguage() {
    return Border.LANGUAGE;
  }

  @ExportMessage
  @TruffleBoundary
  final Object toDisplayString(boolean allowSideEffects) {
    return title();
  }

  @ExportMessage
  @TruffleBoundary
  final boolean hasSourceLocation() {
    return place() != null;
  }

  @ExportMessage
  @TruffleBoundary
  final SourceSection getSourceLocation() throws UnsupportedMessageException {
    Span place = place();
    if (place == null) {
      throw UnsupportedMessageException.create();
    }
    return place.section();
  }

  @ExportMessage
  final TriState isIdenticalOrUndefined(Object other) {
    return other instanceof DeclaredValue ? TriState.valueOf(this == other) : TriState.UNDEFINED;
  }

  @ExportMessage
  final int identityHashCode() {
    return System.identityHashCode(this);
  }
}
