package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;

/**
 * An object of a declared class. Subclasses add room for fields, each a reference and an unboxed
 * word, so that no object has to move when a field first holds another kind of value. Fields that
 * were declared after the class's first object go to an overflow array.
 */
@ExportLibrary(InteropLibrary.class)
public class Instance implements TruffleObject {
  final Layout layout;
  @Nullable Object @Nullable [] overflow;

  Instance(Layout layout) {
    this.layout = layout;
  }

  public final Layout layout() {
    return layout;
  }

  @ExportMessage
  @TruffleBoundary
  final String toDisplayString(boolean allowSideEffects) {
    return toString();
  }

  @Override
  public final String toString() {
    return layout.classDef().name();
  }
}
