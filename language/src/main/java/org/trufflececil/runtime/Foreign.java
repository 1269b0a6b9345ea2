package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import org.jspecify.annotations.Nullable;

/**
 * An object of Java or another language, with the class that it was given when it came in. That
 * makes dispatch on it as cheap as on our own objects. The wrapper comes off when it leaves.
 */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "object")
public final class Foreign implements TruffleObject {
  /** What a foreign object can do. The library declares a class for each. */
  public enum Sort {
    OBJECT("foreign"),
    ARRAY("foreign_array"),
    TABLE("foreign_table"),
    ITERABLE("foreign_iterable"),
    GENERATOR("foreign_generator"),
    FUNCTION("foreign_function"),
    EXCEPTION("foreign_exception");

    final String className;

    Sort(String className) {
      this.className = className;
    }
  }

  final Object object;
  final Sort sort;

  /** What the library has taken from a generator, which gives each element only once. */
  private @Nullable Object progress;

  public Foreign(Object object, Sort sort) {
    this.object = object;
    this.sort = sort;
  }

  /** A value as other languages are to get it. */
  public static Object unwrap(Object value) {
    if (value instanceof Foreign foreign) {
      return foreign.object;
    }
    return value instanceof BigInt big && big.origin != null ? big.origin : value;
  }

  /** The library's record of a generator, which the first call supplies. */
  public Object progressOr(Object start) {
    if (progress == null) {
      progress = start;
    }
    return progress;
  }

  /** Identity, as the object's own language sees it. */
  @Override
  @TruffleBoundary
  public boolean equals(@Nullable Object other) {
    InteropLibrary interop = InteropLibrary.getUncached();
    return other instanceof Foreign that
        && (object == that.object || interop.isIdentical(object, that.object, interop));
  }

  @Override
  @TruffleBoundary
  public int hashCode() {
    try {
      return InteropLibrary.getUncached().identityHashCode(object);
    } catch (UnsupportedMessageException hasNoIdentity) {
      return System.identityHashCode(object);
    }
  }
}
