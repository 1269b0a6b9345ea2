package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.Literals;

/** Comparison and conversion across the kinds of {@code num}. */
final class NumberPrimitives {
  private NumberPrimitives() {}

  /** Compares exact values: {@code 2 ** 53 + 1} is greater than the double that is nearest it. */
  @GenerateCached(false)
  @ImportStatic(Numbers.class)
  abstract static class Comparison extends BinaryPrimitive {
    abstract boolean holds(long a, long b);

    abstract boolean holds(double a, double b);

    @Specialization
    final boolean onLongs(long a, long b) {
      return holds(a, b);
    }

    @Specialization
    final boolean onDoubles(double a, double b) {
      return holds(a, b);
    }

    @Specialization(guards = {"fitsDouble(a)", "fitsDouble(b)"})
    final boolean onMixed(Object a, Object b) {
      return holds(Numbers.toDouble(a), Numbers.toDouble(b));
    }

    @Specialization(guards = {"isNumber(a)", "isNumber(b)", "!fitsDouble(a) || !fitsDouble(b)"})
    @TruffleBoundary
    final boolean onLarge(Object a, Object b) {
      if (Numbers.isInteger(a) && Numbers.isInteger(b)) {
        return holds(BigInt.valueOf(a).compareTo(BigInt.valueOf(b)), 0);
      } else if (!Numbers.isFinite(a)) {
        return holds(Numbers.toDouble(a), 0.0);
      } else if (!Numbers.isFinite(b)) {
        return holds(0.0, Numbers.toDouble(b));
      }
      return holds(Numbers.toDecimal(a).compareTo(Numbers.toDecimal(b)), 0);
    }
  }

  abstract static class Equal extends Comparison {
    @Override
    boolean holds(long a, long b) {
      return a == b;
    }

    @Override
    boolean holds(double a, double b) {
      return a == b;
    }
  }

  abstract static class NotEqual extends Comparison {
    @Override
    boolean holds(long a, long b) {
      return a != b;
    }

    @Override
    boolean holds(double a, double b) {
      return a != b;
    }
  }

  abstract static class Less extends Comparison {
    @Override
    boolean holds(long a, long b) {
      return a < b;
    }

    @Override
    boolean holds(double a, double b) {
      return a < b;
    }
  }

  abstract static class AtMost extends Comparison {
    @Override
    boolean holds(long a, long b) {
      return a <= b;
    }

    @Override
    boolean holds(double a, double b) {
      return a <= b;
    }
  }

  abstract static class Greater extends Comparison {
    @Override
    boolean holds(long a, long b) {
      return a > b;
    }

    @Override
    boolean holds(double a, double b) {
      return a > b;
    }
  }

  abstract static class AtLeast extends Comparison {
    @Override
    boolean holds(long a, long b) {
      return a >= b;
    }

    @Override
    boolean holds(double a, double b) {
      return a >= b;
    }
  }

  abstract static class AsSingle extends UnaryPrimitive {
    @Specialization
    static float onLong(long n) {
      return (float) n;
    }

    @Specialization
    static float onDouble(double x) {
      return (float) x;
    }

    @Specialization
    static float onSingle(float x) {
      return x;
    }

    @Specialization
    @TruffleBoundary
    static float onBig(BigInt n) {
      return n.value().floatValue();
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class AsInt extends UnaryPrimitive {
    @Specialization(guards = "isInteger(n)")
    static Object onInteger(Object n) {
      return n;
    }

    @Specialization(guards = {"isFloat(x)", "fitsLong(x)"})
    static long onSmallFloat(Object x) {
      return (long) Numbers.toDouble(x);
    }

    @Specialization(guards = {"isFloat(x)", "!fitsLong(x)"})
    @TruffleBoundary
    Object onLargeFloat(Object x) {
      if (!Numbers.isFinite(x)) {
        throw Failures.invalid(Requirement.FINITE, Literals.of(Numbers.toDouble(x)), this);
      }
      return BigInt.of(Numbers.toDecimal(x).toBigInteger());
    }

    static boolean fitsLong(Object x) {
      return Math.abs(Numbers.toDouble(x)) < 0x1p63;
    }
  }
}
