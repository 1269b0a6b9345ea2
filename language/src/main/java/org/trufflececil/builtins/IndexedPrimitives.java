package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.TernaryPrimitive;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Failures;

/** The bounds checks of the {@code indexed} collections that are written in Diesel. */
final class IndexedPrimitives {
  private IndexedPrimitives() {}

  @ImportStatic({Bounds.class, Numbers.class})
  abstract static class CheckedIndex extends BinaryPrimitive {
    @Specialization(guards = "isIndex(index, length)")
    static long inside(long index, long length) {
      return index;
    }

    @Specialization(guards = "isBadIndex(index, length)")
    long outside(Object index, long length) {
      throw Failures.badIndex(index, length, this);
    }

    /** Only an interval can be this long. */
    @Specialization(guards = "isInteger(index)")
    @TruffleBoundary
    Object ofHugeLength(Object index, BigInt length) {
      BigInteger value = BigInt.valueOf(index);
      if (value.signum() < 0 || value.compareTo(length.value()) >= 0) {
        throw Failures.badIndex(index, length, this);
      }
      return index;
    }
  }

  @ImportStatic({Bounds.class, Numbers.class})
  abstract static class RangeLength extends TernaryPrimitive {
    @Specialization(guards = "isRange(start, stop, length)")
    static long inside(long start, long stop, long length) {
      return stop - start;
    }

    @Specialization(guards = "isBadRange(start, stop, length)")
    long outside(Object start, Object stop, long length) {
      throw Failures.badRange(start, stop, length, this);
    }

    @Specialization(guards = {"isInteger(start)", "isInteger(stop)"})
    @TruffleBoundary
    Object ofHugeLength(Object start, Object stop, BigInt length) {
      BigInteger from = BigInt.valueOf(start);
      BigInteger to = BigInt.valueOf(stop);
      if (from.signum() < 0 || from.compareTo(to) > 0 || to.compareTo(length.value()) > 0) {
        throw Failures.badRange(start, stop, length, this);
      }
      return BigInt.of(to.subtract(from));
    }
  }
}
