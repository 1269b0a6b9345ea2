package org.trufflececil.runtime;

import org.jspecify.annotations.Nullable;

/** The box of a variable that closures share, or of a global. Numbers stay unboxed in it. */
public final class Cell {
  private @Nullable Object content;
  private long bits;

  public boolean isUnset() {
    return content == null;
  }

  public boolean isLong() {
    return content == Tag.LONG;
  }

  public boolean isDouble() {
    return content == Tag.DOUBLE;
  }

  public boolean isObject() {
    return content != null && content != Tag.LONG && content != Tag.DOUBLE;
  }

  public long getLong() {
    return bits;
  }

  public double getDouble() {
    return Double.longBitsToDouble(bits);
  }

  public @Nullable Object getObject() {
    return content;
  }

  /** The value, whichever way it is kept; null if there is none yet. */
  public @Nullable Object get() {
    if (isLong()) {
      return getLong();
    }
    return isDouble() ? (Object) getDouble() : content;
  }

  public void setLong(long value) {
    // Testing first spares the garbage collector's write barrier.
    if (content != Tag.LONG) {
      content = Tag.LONG;
    }
    bits = value;
  }

  public void setDouble(double value) {
    if (content != Tag.DOUBLE) {
      content = Tag.DOUBLE;
    }
    bits = Double.doubleToRawLongBits(value);
  }

  public void setObject(@Nullable Object value) {
    content = value;
  }

  /** Stores any value in its best form. */
  public void set(@Nullable Object value) {
    if (value instanceof Long number) {
      setLong(number);
    } else if (value instanceof Double number) {
      setDouble(number);
    } else {
      setObject(value);
    }
  }
}
