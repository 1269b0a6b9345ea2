package org.trufflececil.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of fixed length, stored in a {@code long[]}, {@code double[]}, {@code boolean[]} or
 * {@code Object[]}: the narrowest that has held all its elements so far.
 *
 * <p>A vector made without a filler has no storage until its first element picks one. Its other
 * elements are then holes: null among objects, and a reserved bit pattern among numbers. A vector
 * with holes that is given the reserved number itself moves to object storage.
 */
public final class Vector extends GuestObject {
  private static final long LONG_HOLE = Long.MIN_VALUE + 0x401e;

  /** A quiet NaN that no arithmetic produces. */
  private static final long DOUBLE_HOLE_BITS = 0x7ff8_dead_0000_401eL;

  private final int length;
  private final boolean mutable;
  private boolean mayHaveHoles;
  private @Nullable Object storage;

  private Vector(@Nullable Object storage, int length, boolean mutable) {
    this.storage = storage;
    this.length = length;
    this.mutable = mutable;
    this.mayHaveHoles = storage == null;
  }

  /** Takes over a full array of one of the four kinds. */
  public static Vector immutable(Object storage) {
    return new Vector(storage, lengthOf(storage), false);
  }

  /** Takes over a full array of one of the four kinds. */
  public static Vector mutable(Object storage) {
    return new Vector(storage, lengthOf(storage), true);
  }

  /** A mutable vector in which nothing is stored yet. */
  public static Vector blank(int length) {
    return new Vector(null, length, true);
  }

  private static int lengthOf(Object storage) {
    if (storage instanceof Object[] objects) {
      return objects.length;
    } else if (storage instanceof long[] longs) {
      return longs.length;
    } else if (storage instanceof double[] doubles) {
      return doubles.length;
    }
    return ((boolean[]) storage).length;
  }

  public boolean isMutable() {
    return mutable;
  }

  public int length() {
    return length;
  }

  public boolean isBlank() {
    return storage == null;
  }

  public boolean holdsObjects() {
    return CompilerDirectives.isExact(storage, Object[].class);
  }

  public Object[] objects() {
    return CompilerDirectives.castExact(storage, Object[].class);
  }

  public boolean holdsLongs() {
    return storage instanceof long[];
  }

  public long[] longs() {
    return CompilerDirectives.castExact(storage, long[].class);
  }

  public boolean holdsDoubles() {
    return storage instanceof double[];
  }

  public double[] doubles() {
    return CompilerDirectives.castExact(storage, double[].class);
  }

  public boolean holdsBooleans() {
    return storage instanceof boolean[];
  }

  public boolean[] booleans() {
    return CompilerDirectives.castExact(storage, boolean[].class);
  }

  /** Whether the element can be stored without a box, in this storage or in a blank's first. */
  public boolean takesUnboxed(Object element) {
    if (element instanceof Long number) {
      return (isBlank() || holdsLongs()) && !isHole(number);
    } else if (element instanceof Double number) {
      return (isBlank() || holdsDoubles()) && !isHole(number);
    }
    return element instanceof Boolean && holdsBooleans();
  }

  public boolean isHole(long element) {
    return element == LONG_HOLE && mayHaveHoles;
  }

  public boolean isHole(double element) {
    return Double.doubleToRawLongBits(element) == DOUBLE_HOLE_BITS && mayHaveHoles;
  }

  /** Returns the element at an index within bounds, or null if none has been stored there. */
  public @Nullable Object get(int index) {
    if (storage instanceof Object[] objects) {
      return objects[index];
    } else if (storage instanceof long[] longs) {
      return isHole(longs[index]) ? null : longs[index];
    } else if (storage instanceof double[] doubles) {
      return isHole(doubles[index]) ? null : doubles[index];
    } else if (storage instanceof boolean[] booleans) {
      return booleans[index];
    }
    return null;
  }

  /** Stores at an index within bounds, changing the kind of storage if it must. */
  @TruffleBoundary
  public void set(int index, Object element) {
    if (!takesUnboxed(element)) {
      generalize()[index] = element;
    } else if (element instanceof Long number) {
      (isBlank() ? allocateLongs() : longs())[index] = number;
    } else if (element instanceof Double number) {
      (isBlank() ? allocateDoubles() : doubles())[index] = number;
    } else {
      booleans()[index] = (boolean) element;
    }
  }

  /** Gives a blank vector storage that is all holes. */
  public long[] allocateLongs() {
    long[] longs = new long[length];
    Arrays.fill(longs, LONG_HOLE);
    storage = longs;
    return longs;
  }

  /** Gives a blank vector storage that is all holes. */
  public double[] allocateDoubles() {
    double[] doubles = new double[length];
    Arrays.fill(doubles, Double.longBitsToDouble(DOUBLE_HOLE_BITS));
    storage = doubles;
    return doubles;
  }

  /** Gives a blank vector storage that is all holes. */
  public Object[] allocateObjects() {
    Object[] objects = new Object[length];
    storage = objects;
    return objects;
  }

  private Object[] generalize() {
    if (storage instanceof Object[] objects) {
      return objects;
    }
    Object[] objects = new Object[length];
    Arrays.setAll(objects, this::get);
    storage = objects;
    return objects;
  }

  /** A mutable copy of {@code count} elements from {@code start}, with holes beyond both ends. */
  @TruffleBoundary
  public Vector window(int start, int count) {
    Vector copy = blank(count);
    int from = Math.max(start, 0);
    int to = Math.min(start + count, length);
    if (storage == null || from >= to) {
      return copy;
    }
    copy.mayHaveHoles = mayHaveHoles || to - from < count;
    if (copy.mayHaveHoles == mayHaveHoles || holdsObjects()) {
      System.arraycopy(storage, from, copy.allocateLike(this), from - start, to - from);
    } else {
      // Booleans have no holes, and a number here may look like one.
      for (int i = from; i < to; i++) {
        copy.set(i - start, requireNonNull(get(i)));
      }
    }
    return copy;
  }

  private Object allocateLike(Vector other) {
    if (other.holdsLongs()) {
      return allocateLongs();
    } else if (other.holdsDoubles()) {
      return allocateDoubles();
    } else if (other.holdsObjects()) {
      return allocateObjects();
    }
    storage = new boolean[length];
    return storage;
  }

  /** An immutable vector on the same storage; nobody may store into this one afterwards. */
  public Vector frozen() {
    Vector frozen = new Vector(storage, length, false);
    frozen.mayHaveHoles = mayHaveHoles;
    return frozen;
  }

  @Override
  Class<?> exports() {
    return Exports.VECTOR;
  }
}
