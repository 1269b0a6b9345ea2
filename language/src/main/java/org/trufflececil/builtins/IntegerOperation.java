package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Failures;

/** An operation on two integers: on longs where that is exact, and else on big integers. */
@GenerateCached(false)
@ImportStatic(Numbers.class)
abstract class IntegerOperation extends BinaryPrimitive {
  /** Whether {@link #small} gives the right answer. */
  abstract boolean staysSmall(long a, long b);

  abstract long small(long a, long b);

  /** Takes all operands, so it is also where errors are raised. */
  abstract BigInteger big(BigInteger a, BigInteger b);

  @Specialization(guards = "staysSmall(a, b)")
  final long onLongs(long a, long b) {
    return small(a, b);
  }

  @Specialization(guards = {"isInteger(a)", "isInteger(b)", "!areSmall(a, b)"})
  @TruffleBoundary
  final Object onBigIntegers(Object a, Object b) {
    BigInteger result = big(BigInt.valueOf(a), BigInt.valueOf(b));
    requireBits(result.bitLength());
    return BigInt.of(result);
  }

  final boolean areSmall(Object a, Object b) {
    return a instanceof Long x && b instanceof Long y && staysSmall(x, y);
  }

  /** Operations whose result can be far larger than their operands ask before they compute. */
  final void requireBits(double bits) {
    if (bits > Limits.INTEGER_BITS) {
      throw Failures.integerTooLarge(this);
    }
  }
}
