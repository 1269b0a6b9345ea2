package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.CompilerDirectives.ValueType;
import org.jspecify.annotations.Nullable;

/** A Unicode code point. Other languages see a string of one character. */
@ValueType
public final class Char extends GuestObject {
  private final int codePoint;

  private Char(int codePoint) {
    this.codePoint = codePoint;
  }

  /** Always allocates: escape analysis sees through that, and would not see through a cache. */
  public static Char of(int codePoint) {
    return new Char(codePoint);
  }

  public int codePoint() {
    return codePoint;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Char that && codePoint == that.codePoint;
  }

  @Override
  public int hashCode() {
    return codePoint;
  }

  @Override
  @TruffleBoundary
  public String toString() {
    return Character.toString(codePoint);
  }

  @Override
  Class<?> exports() {
    return Exports.CHARACTER;
  }
}
