package org.trufflececil.builtins;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.nodes.sends.PerformNode;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;

/** What every object can do: identity, hashing and reflection. */
final class ObjectPrimitives {
  private ObjectPrimitives() {}

  /** Whether two values are identical, or whether they are not. */
  abstract static class Identical extends BinaryPrimitive {
    private final boolean answerIfSame;

    Identical(boolean answerIfSame) {
      this.answerIfSame = answerIfSame;
    }

    @Specialization
    @SuppressWarnings("ReferenceEquality")
    boolean instance(Instance a, Object b) {
      return (a == b) == answerIfSame;
    }

    @Specialization
    boolean longs(long a, long b) {
      return (a == b) == answerIfSame;
    }

    @Specialization
    boolean chars(Char a, Char b) {
      return (a.codePoint() == b.codePoint()) == answerIfSame;
    }

    @Specialization
    boolean strings(TruffleString a, TruffleString b, @Cached TruffleString.EqualNode equal) {
      return equal.execute(a, b, Strings.ENCODING) == answerIfSame;
    }

    @Specialization
    boolean booleans(boolean a, boolean b) {
      return (a == b) == answerIfSame;
    }

    @Specialization
    boolean doubles(double a, double b) {
      return (a == b || (Double.isNaN(a) && Double.isNaN(b))) == answerIfSame;
    }

    @Specialization
    boolean singles(float a, float b) {
      return doubles(a, b);
    }

    @Specialization
    boolean bigIntegers(BigInt a, BigInt b) {
      return a.equals(b) == answerIfSame;
    }

    @Specialization
    boolean foreign(Foreign a, Foreign b) {
      return a.equals(b) == answerIfSame;
    }

    @Fallback
    boolean others(Object a, Object b) {
      return (a == b) == answerIfSame;
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class Hash extends BinaryPrimitive {
    private static final long GOLDEN_RATIO = 0x9e37_79b9_7f4a_7c15L;

    /** Null where the hash need only agree with identity. */
    private final @Nullable OwnEqualities equalities;

    Hash(@Nullable OwnEqualities equalities) {
      this.equalities = equalities;
    }

    @Specialization(guards = "range > 0")
    long within(Object x, long range, @Cached HashBitsNode bits) {
      if (equalities != null && x instanceof Instance object && equalities.has(object.layout())) {
        return 0;
      }
      long raw = bits.execute(x);
      long mixed = ((raw ^ (raw >>> Integer.SIZE)) * GOLDEN_RATIO) >>> (Integer.SIZE + 1);
      // Hash tables ask for the widest range, which spares them the division.
      return mixed < range ? mixed : mixed % range;
    }

    @Specialization(guards = {"isInteger(range)", "!isRange(range)"})
    long refuse(Object x, Object range) {
      throw Failures.invalid(Requirement.HASH_RANGE, range, this);
    }

    static boolean isRange(Object range) {
      return Numbers.isWithin(range, 1, Long.MAX_VALUE);
    }
  }

  /** Gives the same bits for values that are identical, and for numbers that are equal. */
  abstract static class HashBitsNode extends Node {
    abstract long execute(Object x);

    @Specialization
    static long ofLong(long n) {
      return n;
    }

    @Specialization
    static long ofString(TruffleString s, @Cached TruffleString.HashCodeNode hashCode) {
      return hashCode.execute(s, Strings.ENCODING);
    }

    @Specialization
    static long ofChar(Char c) {
      return c.codePoint();
    }

    @Specialization
    static long ofBoolean(boolean truth) {
      return truth ? 1 : 0;
    }

    @Specialization
    static long ofDouble(double x) {
      if (x >= -0x1p63 && x < 0x1p63) {
        long whole = (long) x;
        return (double) whole == x ? whole : Double.doubleToRawLongBits(x);
      }
      return ofLargeDouble(x);
    }

    @Specialization
    static long ofSingle(float x) {
      return ofDouble(x);
    }

    @Specialization
    static long ofBigInteger(BigInt n) {
      return n.hashCode();
    }

    @Specialization
    static long ofForeign(Foreign x) {
      return x.hashCode();
    }

    @Fallback
    static long ofReference(Object x) {
      return System.identityHashCode(x);
    }

    @TruffleBoundary
    private static long ofLargeDouble(double x) {
      return Double.isFinite(x)
          ? BigInt.of(new BigDecimal(x).toBigInteger()).hashCode()
          : Double.hashCode(x);
    }
  }

  abstract static class ClassName extends UnaryPrimitive {
    @Specialization
    TruffleString of(Object x) {
      return Strings.of(DieselContext.get(this).layouts().classNameOf(x));
    }
  }

  abstract static class Perform extends BinaryPrimitive {
    @Specialization
    Object send(
        TruffleString name, Vector vector, @Cached(neverDefault = true) PerformNode perform) {
      return perform.execute(name, elements(vector));
    }

    @TruffleBoundary
    private Object[] elements(Vector vector) {
      Object[] elements = new Object[vector.length()];
      Arrays.setAll(elements, i -> requireNonNull(vector.get(i)));
      return elements;
    }
  }
}
