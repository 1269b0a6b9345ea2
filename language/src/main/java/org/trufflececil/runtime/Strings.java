package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;

/** Converts guest strings, which are in UTF-32 so that indexing takes constant time. */
public final class Strings {
  public static final TruffleString.Encoding ENCODING = TruffleString.Encoding.UTF_32;

  private Strings() {}

  @TruffleBoundary
  public static TruffleString of(String text) {
    return TruffleString.fromJavaStringUncached(text, ENCODING);
  }

  @TruffleBoundary
  public static String toJava(TruffleString text) {
    return text.toJavaStringUncached();
  }

  /** The number of code points. */
  public static int length(TruffleString text) {
    return text.byteLength(ENCODING) >> 2;
  }
}
