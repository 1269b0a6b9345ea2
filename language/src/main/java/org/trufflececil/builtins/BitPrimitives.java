package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import java.math.BigInteger;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Failures;

/** The operations on the bits of an {@code int}, in two's complement of endless width. */
final class BitPrimitives {
  private BitPrimitives() {}

  /** An operation that cannot overflow. */
  @GenerateCached(false)
  abstract static class Bitwise extends IntegerOperation {
    @Override
    final boolean staysSmall(long a, long b) {
      return true;
    }
  }

  abstract static class And extends Bitwise {
    @Override
    long small(long a, long b) {
      return a & b;
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      return a.and(b);
    }
  }

  abstract static class Or extends Bitwise {
    @Override
    long small(long a, long b) {
      return a | b;
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      return a.or(b);
    }
  }

  abstract static class Xor extends Bitwise {
    @Override
    long small(long a, long b) {
      return a ^ b;
    }

    @Override
    BigInteger big(BigInteger a, BigInteger b) {
      return a.xor(b);
    }
  }

  abstract static class ShiftLeft extends IntegerOperation {
    @Override
    boolean staysSmall(long n, long count) {
      return count >= 0 && count < Long.SIZE && (n << count) >> count == n;
    }

    @Override
    long small(long n, long count) {
      return n << count;
    }

    @Override
    BigInteger big(BigInteger n, BigInteger count) {
      int distance = distance(count, this);
      if (n.signum() != 0) {
        requireBits((double) n.bitLength() + distance);
      }
      return n.shiftLeft(distance);
    }
  }

  abstract static class ShiftRight extends IntegerOperation {
    @Override
    boolean staysSmall(long n, long count) {
      return count >= 0;
    }

    @Override
    long small(long n, long count) {
      return n >> Math.min(count, Long.SIZE - 1);
    }

    @Override
    BigInteger big(BigInteger n, BigInteger count) {
      return n.shiftRight(distance(count, this));
    }
  }

  abstract static class BitLength extends UnaryPrimitive {
    @Specialization
    static long small(long n) {
      return (long) Long.SIZE - Long.numberOfLeadingZeros(n < 0 ? ~n : n);
    }

    @Specialization
    @TruffleBoundary
    static long big(BigInt n) {
      return n.value().bitLength();
    }
  }

  /** The SplitMix64 generator's number at a position, cut to 62 bits. */
  abstract static class SplitMix extends BinaryPrimitive {
    @Specialization
    static long mix(long seed, long position) {
      long bits = seed + position * 0x9e37_79b9_7f4a_7c15L;
      bits = (bits ^ (bits >>> 30)) * 0xbf58_476d_1ce4_e5b9L;
      bits = (bits ^ (bits >>> 27)) * 0x94d0_49bb_1331_11ebL;
      return (bits ^ (bits >>> 31)) >>> 2;
    }
  }

  /** No integer is so long that a greater distance would make a difference. */
  private static int distance(BigInteger count, Node place) {
    if (count.signum() < 0) {
      throw Failures.invalid(Requirement.SHIFT_COUNT, BigInt.of(count), place);
    }
    return count.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }
}
