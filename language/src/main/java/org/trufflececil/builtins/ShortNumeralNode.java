package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.trufflececil.runtime.Strings;

/** Reads the usual numerals, such as {@code -12.75}, without a conversion to a Java string. */
final class ShortNumeralNode extends Node {
  /** So many digits are exact in a double, and then one division rounds correctly. */
  private static final int LONGEST = 15;

  @CompilationFinal(dimensions = 1)
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };

  @Child
  private TruffleString.CodePointAtIndexNode at = TruffleString.CodePointAtIndexNode.create();

  @NeverDefault
  static ShortNumeralNode create() {
    return new ShortNumeralNode();
  }

  /** The numeral's value, or NaN if it is long, has an exponent, or is no numeral at all. */
  double read(TruffleString text, boolean allowsPoint) {
    int length = Strings.length(text);
    if (length > LONGEST) {
      return Double.NaN;
    }
    long digits = 0;
    int count = 0;
    int point = -1;
    boolean isNegative = false;
    for (int index = 0; index < length; index++) {
      int character = at.execute(text, index, Strings.ENCODING);
      if (character >= '0' && character <= '9') {
        digits = digits * 10 + (character - '0');
        count++;
      } else if (character == '-' && index == 0) {
        isNegative = true;
      } else if (character == '.' && allowsPoint && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    double magnitude = point < 0 ? (double) digits : digits / POWERS_OF_TEN[count - point];
    return isNegative ? -magnitude : magnitude;
  }
}
