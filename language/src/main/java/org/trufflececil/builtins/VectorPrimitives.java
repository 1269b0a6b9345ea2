package org.trufflececil.builtins;

import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.TernaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.Vector;
import org.trufflececil.runtime.VoidValue;

/** The primitives of {@code vector}, with a specialization for each kind of storage. */
final class VectorPrimitives {
  private VectorPrimitives() {}

  @ImportStatic(Bounds.class)
  abstract static class Blank extends UnaryPrimitive {
    @Specialization(guards = "isLength(length)")
    static Vector make(long length) {
      return Vector.blank((int) length);
    }

    @Specialization(guards = "isBadLength(length)")
    Vector refuse(Object length) {
      throw Failures.badVectorLength(length, this);
    }
  }

  @ImportStatic(Bounds.class)
  abstract static class Filled extends BinaryPrimitive {
    @Specialization(guards = "isLength(length)")
    static Vector withLong(long length, long filler) {
      long[] longs = new long[(int) length];
      if (filler != 0) {
        Arrays.fill(longs, filler);
      }
      return Vector.mutable(longs);
    }

    @Specialization(guards = "isLength(length)")
    static Vector withDouble(long length, double filler) {
      double[] doubles = new double[(int) length];
      Arrays.fill(doubles, filler);
      return Vector.mutable(doubles);
    }

    @Specialization(guards = "isLength(length)")
    static Vector withBoolean(long length, boolean filler) {
      boolean[] booleans = new boolean[(int) length];
      if (filler) {
        Arrays.fill(booleans, true);
      }
      return Vector.mutable(booleans);
    }

    @Specialization(guards = {"isLength(length)", "staysBoxed(filler)"})
    static Vector withObject(long length, Object filler) {
      Object[] objects = new Object[(int) length];
      Arrays.fill(objects, filler);
      return Vector.mutable(objects);
    }

    @Specialization(guards = "isBadLength(length)")
    Vector refuse(Object length, Object filler) {
      throw Failures.badVectorLength(length, this);
    }

    static boolean staysBoxed(Object filler) {
      return !(filler instanceof Long || filler instanceof Double || filler instanceof Boolean);
    }
  }

  abstract static class Length extends UnaryPrimitive {
    @Specialization
    static long of(Vector v) {
      return v.length();
    }
  }

  @ImportStatic(Bounds.class)
  abstract static class Fetch extends BinaryPrimitive {
    private final BranchProfile failed = BranchProfile.create();

    @Specialization(guards = "v.holdsObjects()")
    Object fromObjects(Vector v, long index) {
      Object[] objects = v.objects();
      Object element = Bounds.isIndex(index, objects.length) ? objects[(int) index] : null;
      if (element == null) {
        throw failure(v, index);
      }
      return element;
    }

    @Specialization(guards = "v.holdsLongs()")
    long fromLongs(Vector v, long index) {
      long[] longs = v.longs();
      if (!Bounds.isIndex(index, longs.length) || v.isHole(longs[(int) index])) {
        throw failure(v, index);
      }
      return longs[(int) index];
    }

    @Specialization(guards = "v.holdsDoubles()")
    double fromDoubles(Vector v, long index) {
      double[] doubles = v.doubles();
      if (!Bounds.isIndex(index, doubles.length) || v.isHole(doubles[(int) index])) {
        throw failure(v, index);
      }
      return doubles[(int) index];
    }

    @Specialization(guards = "v.holdsBooleans()")
    boolean fromBooleans(Vector v, long index) {
      boolean[] booleans = v.booleans();
      if (!Bounds.isIndex(index, booleans.length)) {
        throw failure(v, index);
      }
      return booleans[(int) index];
    }

    @Specialization(guards = "v.isBlank()")
    Object fromBlank(Vector v, long index) {
      throw failure(v, index);
    }

    @Specialization
    Object atHugeIndex(Vector v, BigInt index) {
      throw Failures.badIndex(index, v.length(), this);
    }

    private GuestError failure(Vector v, long index) {
      failed.enter();
      return Bounds.isIndex(index, v.length())
          ? Failures.unsetElement(index, this)
          : Failures.badIndex(index, v.length(), this);
    }
  }

  abstract static class Store extends TernaryPrimitive {
    private final BranchProfile failed = BranchProfile.create();

    @Specialization(guards = "v.holdsObjects()")
    Object intoObjects(Vector v, long index, Object x) {
      Object[] objects = v.objects();
      objects[checked(index, objects.length)] = x;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = {"v.holdsLongs()", "!v.isHole(x)"})
    Object intoLongs(Vector v, long index, long x) {
      long[] longs = v.longs();
      longs[checked(index, longs.length)] = x;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = {"v.holdsDoubles()", "!v.isHole(x)"})
    Object intoDoubles(Vector v, long index, double x) {
      double[] doubles = v.doubles();
      doubles[checked(index, doubles.length)] = x;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = "v.holdsBooleans()")
    Object intoBooleans(Vector v, long index, boolean x) {
      boolean[] booleans = v.booleans();
      booleans[checked(index, booleans.length)] = x;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = {"v.isBlank()", "!v.isHole(x)"})
    Object firstLong(Vector v, long index, long x) {
      int slot = checked(index, v.length());
      v.allocateLongs()[slot] = x;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = {"v.isBlank()", "!v.isHole(x)"})
    Object firstDouble(Vector v, long index, double x) {
      int slot = checked(index, v.length());
      v.allocateDoubles()[slot] = x;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = {"v.isBlank()", "!v.takesUnboxed(x)"})
    Object firstObject(Vector v, long index, Object x) {
      int slot = checked(index, v.length());
      v.allocateObjects()[slot] = x;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = {"!v.isBlank()", "!v.holdsObjects()", "!v.takesUnboxed(x)"})
    Object generalizing(Vector v, long index, Object x) {
      v.set(checked(index, v.length()), x);
      return VoidValue.INSTANCE;
    }

    @Specialization
    Object atHugeIndex(Vector v, BigInt index, Object x) {
      throw Failures.badIndex(index, v.length(), this);
    }

    private int checked(long index, int length) {
      if (!Bounds.isIndex(index, length)) {
        failed.enter();
        throw Failures.badIndex(index, length, this);
      }
      return (int) index;
    }
  }

  @ImportStatic(Bounds.class)
  abstract static class Window extends TernaryPrimitive {
    @Specialization(guards = "isLength(length)")
    static Vector copy(Vector v, long start, long length) {
      return v.window((int) start, (int) length);
    }

    @Specialization(guards = "!isLength(length)")
    Vector refuse(Vector v, long start, long length) {
      throw Failures.badVectorLength(length, this);
    }
  }

  abstract static class Frozen extends UnaryPrimitive {
    @Specialization
    static Vector of(Vector v) {
      return v.frozen();
    }
  }

  abstract static class Release extends BinaryPrimitive {
    @Specialization(guards = "v.holdsObjects()")
    Object reference(Vector v, long index) {
      v.objects()[(int) index] = null;
      return VoidValue.INSTANCE;
    }

    @Specialization(guards = "!v.holdsObjects()")
    Object unboxed(Vector v, long index) {
      return VoidValue.INSTANCE;
    }
  }
}
