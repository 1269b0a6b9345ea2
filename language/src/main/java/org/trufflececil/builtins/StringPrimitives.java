package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Locale;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.TernaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.Literals;
import org.trufflececil.runtime.Strings;

/** The primitives of {@code string}. */
final class StringPrimitives {
  private StringPrimitives() {}

  abstract static class Length extends UnaryPrimitive {
    @Specialization
    static long of(TruffleString s) {
      return Strings.length(s);
    }
  }

  @ImportStatic({Bounds.class, Numbers.class, Strings.class})
  abstract static class Fetch extends BinaryPrimitive {
    @Specialization(guards = "isIndex(index, length(s))")
    static Char inside(TruffleString s, long index, @Cached TruffleString.CodePointAtIndexNode at) {
      return Char.of(at.execute(s, (int) index, Strings.ENCODING));
    }

    @Specialization(guards = "isBadIndex(index, length(s))")
    Char outside(TruffleString s, Object index) {
      throw Failures.badIndex(index, Strings.length(s), this);
    }
  }

  /** Long results are ropes, which are flattened when they are first read. */
  abstract static class Concatenate extends BinaryPrimitive {
    @Specialization(guards = "fit(a, b)")
    static TruffleString join(
        TruffleString a, TruffleString b, @Cached TruffleString.ConcatNode concat) {
      return concat.execute(a, b, Strings.ENCODING, true);
    }

    @Specialization(guards = "!fit(a, b)")
    TruffleString tooLong(TruffleString a, TruffleString b) {
      throw Failures.stringTooLong(this);
    }

    static boolean fit(TruffleString a, TruffleString b) {
      return Strings.length(a) + Strings.length(b) <= Limits.STRING_LENGTH;
    }
  }

  abstract static class Less extends BinaryPrimitive {
    @Specialization
    static boolean test(
        TruffleString a, TruffleString b, @Cached TruffleString.CompareIntsUTF32Node compare) {
      return compare.execute(a, b) < 0;
    }
  }

  @ImportStatic({Bounds.class, Strings.class})
  abstract static class CopyFrom extends TernaryPrimitive {
    @Specialization(guards = "isRange(start, stop, length(s))")
    static TruffleString inside(
        TruffleString s, long start, long stop, @Cached TruffleString.SubstringNode substring) {
      return substring.execute(s, (int) start, (int) (stop - start), Strings.ENCODING, true);
    }

    @Specialization(guards = "isBadRange(start, stop, length(s))")
    TruffleString outside(TruffleString s, Object start, Object stop) {
      throw Failures.badRange(start, stop, Strings.length(s), this);
    }
  }

  abstract static class Search extends TernaryPrimitive {
    @Specialization
    static long from(
        TruffleString s,
        TruffleString part,
        long start,
        @Cached TruffleString.IndexOfStringNode indexOf) {
      int length = Strings.length(s);
      if (start >= length) {
        return part.isEmpty() ? start : -1;
      }
      return Math.max(-1, indexOf.execute(s, part, (int) start, length, Strings.ENCODING));
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class Repeat extends BinaryPrimitive {
    @Specialization(guards = "fit(s, times)")
    static TruffleString repeat(
        TruffleString s, long times, @Cached TruffleString.RepeatNode repeat) {
      return repeat.execute(s, (int) times, Strings.ENCODING);
    }

    @Specialization(guards = {"isInteger(times)", "!fit(s, times)"})
    TruffleString unusual(TruffleString s, Object times) {
      if (Numbers.toDouble(times) < 0) {
        throw Failures.negativeLength(times, this);
      } else if (!s.isEmpty()) {
        throw Failures.stringTooLong(this);
      }
      return s;
    }

    static boolean fit(TruffleString s, Object times) {
      return Numbers.isWithin(times, 0, Limits.STRING_LENGTH / Math.max(1, Strings.length(s)));
    }
  }

  abstract static class ToUpperCase extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    TruffleString convert(TruffleString s) {
      return checked(Strings.toJava(s).toUpperCase(Locale.ROOT), this);
    }
  }

  abstract static class ToLowerCase extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    TruffleString convert(TruffleString s) {
      return checked(Strings.toJava(s).toLowerCase(Locale.ROOT), this);
    }
  }

  abstract static class Literal extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    TruffleString quote(TruffleString s) {
      return checked(Literals.quoted(Strings.toJava(s), '"'), this);
    }
  }

  /** Converts text that may be too long for a guest string. */
  static TruffleString checked(String text, Node place) {
    if (text.length() > Limits.STRING_LENGTH) {
      throw Failures.stringTooLong(place);
    }
    return Strings.of(text);
  }
}
