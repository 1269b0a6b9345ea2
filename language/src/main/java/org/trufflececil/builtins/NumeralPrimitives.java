package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.Literals;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;
import org.trufflececil.syntax.lexer.Numerals;

/** Numbers to text and back. Parsing gives a vector of one number, or of none. */
final class NumeralPrimitives {
  private NumeralPrimitives() {}

  private static int checkedRadix(Object radix, Node place) {
    if (!Numbers.isWithin(radix, Character.MIN_RADIX, Character.MAX_RADIX)) {
      throw Failures.invalid(Requirement.RADIX, radix, place);
    }
    return (int) (long) radix;
  }

  @ImportStatic(Numbers.class)
  abstract static class IntegerDigits extends BinaryPrimitive {
    @Specialization(guards = "radix == 10")
    static TruffleString decimal(long n, long radix, @Cached TruffleString.FromLongNode digits) {
      return digits.execute(n, Strings.ENCODING, false);
    }

    @Specialization(guards = {"isInteger(n)", "isInteger(radix)"})
    @TruffleBoundary
    TruffleString inRadix(Object n, Object radix) {
      int base = checkedRadix(radix, this);
      return Strings.of(
          n instanceof Long small ? Long.toString(small, base) : BigInt.valueOf(n).toString(base));
    }
  }

  abstract static class FloatDigits extends UnaryPrimitive {
    @Specialization
    static TruffleString onDouble(double x) {
      return Strings.of(Literals.of(x));
    }

    @Specialization
    static TruffleString onSingle(float x) {
      return Strings.of(Literals.of(x));
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class Fixed extends BinaryPrimitive {
    @Specialization(guards = {"isNumber(x)", "isInteger(digits)"})
    @TruffleBoundary
    TruffleString round(Object x, Object digits) {
      if (!Numbers.isWithin(digits, 0, Limits.FIXED_DIGITS)) {
        throw Failures.invalid(Requirement.DIGITS, digits, this);
      }
      if (!Numbers.isFinite(x)) {
        return Strings.of(Literals.of(Numbers.toDouble(x)));
      }
      BigDecimal rounded = Numbers.toDecimal(x).setScale((int) (long) digits, RoundingMode.HALF_UP);
      return Strings.of(rounded.toPlainString());
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class ParseInteger extends BinaryPrimitive {
    @Specialization(guards = "radix == 10")
    Vector decimal(TruffleString text, long radix, @Cached ShortNumeralNode numeral) {
      double value = numeral.read(text, false);
      return Double.isNaN(value) ? parse(text, radix) : Vector.immutable(new long[] {(long) value});
    }

    @Specialization(guards = "isInteger(radix)")
    @TruffleBoundary
    Vector parse(TruffleString guestText, Object radix) {
      int base = checkedRadix(radix, this);
      String text = Strings.toJava(guestText);
      boolean negative = text.startsWith("-");
      String digits = negative || text.startsWith("+") ? text.substring(1) : text;
      if (!areDigits(digits, base)) {
        return Vector.immutable(new Object[0]);
      }
      if (digits.length() * Math.log(base) / Math.log(2) > Limits.INTEGER_BITS) {
        throw Failures.integerTooLarge(this);
      }
      BigInteger magnitude = Numerals.valueOf(digits, base);
      return Vector.immutable(new Object[] {BigInt.of(negative ? magnitude.negate() : magnitude)});
    }

    private static boolean areDigits(String digits, int radix) {
      for (int i = 0; i < digits.length(); i++) {
        if (digits.charAt(i) > 'z' || Character.digit(digits.charAt(i), radix) < 0) {
          return false;
        }
      }
      return !digits.isEmpty();
    }
  }

  abstract static class ParseFloat extends UnaryPrimitive {
    private static final Pattern NUMERAL =
        Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");

    @Specialization
    static Vector read(TruffleString text, @Cached ShortNumeralNode numeral) {
      double value = numeral.read(text, true);
      return Double.isNaN(value) ? parse(text) : Vector.immutable(new double[] {value});
    }

    @TruffleBoundary
    private static Vector parse(TruffleString guestText) {
      String text = Strings.toJava(guestText);
      return Vector.immutable(
          switch (text) {
            case "nan" -> new double[] {Double.NaN};
            case "infinity" -> new double[] {Double.POSITIVE_INFINITY};
            case "-infinity" -> new double[] {Double.NEGATIVE_INFINITY};
            default ->
                NUMERAL.matcher(text).matches()
                    ? new double[] {Double.parseDouble(text)}
                    : new double[0];
          });
    }
  }
}
