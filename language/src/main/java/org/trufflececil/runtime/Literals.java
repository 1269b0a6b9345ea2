package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.util.Locale;

/** Writes floats, characters and strings the way that source code spells them. */
public final class Literals {
  private static final int LEAST_PLAIN_EXPONENT = -7;
  private static final int GREATEST_PLAIN_EXPONENT = 20;

  private Literals() {}

  /** The shortest digits that read back as the same double. */
  @TruffleBoundary
  public static String of(double number) {
    return fromJava(Double.toString(number));
  }

  /** The shortest digits that read back as the same float. */
  @TruffleBoundary
  public static String of(float number) {
    return fromJava(Float.toString(number));
  }

  private static String fromJava(String digits) {
    int mark = digits.indexOf('E');
    if (mark >= 0) {
      int exponent = Integer.parseInt(digits.substring(mark + 1));
      if (exponent >= LEAST_PLAIN_EXPONENT && exponent <= GREATEST_PLAIN_EXPONENT) {
        String plain = new BigDecimal(digits).stripTrailingZeros().toPlainString();
        return plain.contains(".") ? plain : plain + ".0";
      }
    }
    return digits.toLowerCase(Locale.ROOT);
  }

  @TruffleBoundary
  public static String quoted(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        case '\t' -> literal.append("\\t");
        default -> {
          if (c == quote || c == '\\') {
            literal.append('\\').append(c);
          } else if (Character.isISOControl(c)) {
            literal.append(c < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(c));
          } else {
            literal.append(c);
          }
        }
      }
    }
    return literal.append(quote).toString();
  }
}
