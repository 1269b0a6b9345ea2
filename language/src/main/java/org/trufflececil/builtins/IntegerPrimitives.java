package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Failures;

/** The arithmetic of {@code int}. */
final class IntegerPrimitives {
  private IntegerPrimitives() {}

  abstract static class Add extends IntegerOperation {
    @Override
    boolean staysSmall(long a, long b) {
      long sum = a + b;
      return ((a ^ sum) & (b ^ sum)) >= 0;
    }

    @Override
    long small(long a, long b) {
      return a + b;
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      return a.add(b);
    }
  }

  abstract static class Subtract extends IntegerOperation {
    @Override
    boolean staysSmall(long a, long b) {
      return ((a ^ b) & (a ^ (a - b))) >= 0;
    }

    @Override
    long small(long a, long b) {
      return a - b;
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      return a.subtract(b);
    }
  }

  abstract static class Multiply extends IntegerOperation {
    @Override
    boolean staysSmall(long a, long b) {
      return Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1);
    }

    @Override
    long small(long a, long b) {
      return a * b;
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      requireBits(a.bitLength() + b.bitLength() - 1);
      return a.multiply(b);
    }
  }

  /** What the three divisions share. */
  @GenerateCached(false)
  abstract static class Division extends IntegerOperation {
    @Override
    final boolean staysSmall(long a, long b) {
      return b != 0 && (b != -1 || a != Long.MIN_VALUE);
    }

    final BigInteger divisor(BigInteger b) {
      if (b.signum() == 0) {
        throw Failures.divisionByZero(this);
      }
      return b;
    }
  }

  abstract static class Divide extends Division {
    @Override
    long small(long a, long b) {
      return Math.floorDiv(a, b);
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      BigInteger[] both = a.divideAndRemainder(divisor(b));
      return both[1].signum() == -b.signum() ? both[0].subtract(BigInteger.ONE) : both[0];
    }
  }

  abstract static class Modulo extends Division {
    @Override
    long small(long a, long b) {
      return Math.floorMod(a, b);
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      BigInteger remainder = a.remainder(divisor(b));
      return remainder.signum() == -b.signum() ? remainder.add(b) : remainder;
    }
  }

  abstract static class Remainder extends Division {
    @Override
    long small(long a, long b) {
      return a % b;
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      return a.remainder(divisor(b));
    }
  }

  abstract static class Power extends IntegerOperation {
    private static final int LEADING_BITS = 62;

    @Override
    boolean staysSmall(long base, long exponent) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(base));
      return exponent >= 0 && exponent < Long.SIZE && bits * exponent < Long.SIZE;
    }

    @Override
    long small(long base, long exponent) {
      long result = 1;
      long square = base;
      for (long rest = exponent; rest > 0; rest >>= 1) {
        result *= (rest & 1) == 1 ? square : 1;
        square *= square;
      }
      return result;
    }

    @Override
    BigInteger big(BigInteger base, BigInteger exponent) {
      if (exponent.signum() < 0) {
        throw Failures.invalid(Requirement.EXPONENT, BigInt.of(exponent), this);
      }
      if (exponent.signum() > 0 && base.abs().bitLength() <= 1) {
        return exponent.testBit(0) ? base : base.abs();
      }
      requireBits(log2(base.abs()) * exponent.doubleValue());
      return base.pow(exponent.intValue());
    }

    private static double log2(BigInteger n) {
      int dropped = Math.max(0, n.bitLength() - LEADING_BITS);
      return dropped + Math.log(n.shiftRight(dropped).doubleValue()) / Math.log(2);
    }
  }

  abstract static class Negate extends UnaryPrimitive {
    @Specialization(guards = "!isLeast(n)")
    static long small(long n) {
      return -n;
    }

    @Specialization(guards = "isLeast(n)")
    @TruffleBoundary
    static Object least(long n) {
      return BigInt.of(BigInteger.valueOf(n).negate());
    }

    @Specialization
    @TruffleBoundary
    static Object big(BigInt n) {
      return BigInt.of(n.value().negate());
    }

    static boolean isLeast(long n) {
      return n == Long.MIN_VALUE;
    }
  }
}
