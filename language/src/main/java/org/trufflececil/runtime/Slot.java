package org.trufflececil.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where some layouts keep one field, and the kinds of value that it has ever held there. Compiled
 * code assumes that there will be no others, so a field of doubles is read with a single load.
 */
public final class Slot {
  private static final int LONG = 1;
  private static final int DOUBLE = 2;
  private static final int BOOLEAN = 4;
  private static final int OBJECT = 8;
  private static final int UNSET = 16;

  private final int index;

  /** The place in the overflow array, or a negative number if the object has room for the field. */
  private final int overflowIndex;

  @CompilationFinal private int kinds;
  @CompilationFinal private Assumption noOtherKinds = Assumption.create("field kinds");

  Slot(int index, int room) {
    this.index = index;
    this.overflowIndex = index - room;
  }

  /** Declares that an object may be made without a value for this field. */
  public void allowUnset() {
    widen(UNSET);
  }

  /** The value, or null if there is none. The slot should be a constant in compiled code. */
  public @Nullable Object read(Instance object) {
    return read(object, kinds());
  }

  /** Like {@link #read}, for a slot that is not a constant. */
  public @Nullable Object readAnyKind(Instance object) {
    return read(object, LONG | DOUBLE | BOOLEAN | OBJECT | UNSET);
  }

  private long readBits(Instance object) {
    return Instances.bits(object, index);
  }

  /** Sets the field of a new object. The slot should be a constant in compiled code. */
  public void initialize(Instance object, Object value) {
    store(object, value, true);
  }

  /** Sets the field. The slot should be a constant in compiled code. */
  public void write(Instance object, Object value) {
    store(object, value, false);
  }

  /** Like {@link #write}, for a slot that is not a constant. */
  public void writeAnyKind(Instance object, Object value) {
    if ((kinds & OBJECT) != 0) {
      setReference(object, value);
    } else if (kinds == LONG && value instanceof Long number) {
      Instances.setBits(object, index, number);
    } else {
      writeSlowly(object, value);
    }
  }

  /** Notes that the field's default is being evaluated; false if it was already. */
  public boolean startDefault(Instance object) {
    if (reference(object) == Tag.PENDING) {
      return false;
    }
    setReference(object, Tag.PENDING);
    return true;
  }

  /** Leaves the field unset again, if its default failed and nothing has assigned it. */
  public void endDefault(Instance object) {
    if (reference(object) == Tag.PENDING) {
      setReference(object, null);
    }
  }

  /** Makes the field unset, as in a new object. */
  public void clear(Instance object) {
    allowUnset();
    setReference(object, null);
  }

  private int kinds() {
    if (CompilerDirectives.inCompiledCode() && !noOtherKinds.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
    return kinds;
  }

  private @Nullable Object read(Instance object, int possible) {
    Object reference = reference(object);
    if (possible == OBJECT) {
      return reference;
    } else if (possible == LONG || ((possible & LONG) != 0 && reference == Tag.LONG)) {
      return readBits(object);
    } else if (possible == DOUBLE || ((possible & DOUBLE) != 0 && reference == Tag.DOUBLE)) {
      return Double.longBitsToDouble(readBits(object));
    } else if (possible == BOOLEAN || ((possible & BOOLEAN) != 0 && reference == Tag.BOOLEAN)) {
      return readBits(object) != 0;
    }
    return (possible & OBJECT) == 0 || reference == Tag.PENDING ? null : reference;
  }

  @TruffleBoundary
  private void writeSlowly(Instance object, Object value) {
    write(object, value);
  }

  private void store(Instance object, Object value, boolean isNew) {
    int known = kinds();
    if ((known & OBJECT) != 0) {
      setReference(object, value);
    } else if ((known & LONG) != 0 && value instanceof Long number) {
      storeBits(object, Tag.LONG, number, isNew || known != LONG);
    } else if ((known & DOUBLE) != 0 && value instanceof Double number) {
      storeBits(object, Tag.DOUBLE, Double.doubleToRawLongBits(number), isNew || known != DOUBLE);
    } else if ((known & BOOLEAN) != 0 && value instanceof Boolean truth) {
      storeBits(object, Tag.BOOLEAN, truth ? 1 : 0, isNew || known != BOOLEAN);
    } else {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      widen(kindOf(value));
      store(object, value, isNew);
    }
  }

  private void storeBits(Instance object, Tag tag, long bits, boolean needsTag) {
    if (needsTag) {
      Instances.setReference(object, index, tag);
    }
    Instances.setBits(object, index, bits);
  }

  private int kindOf(Object value) {
    if (overflowIndex >= 0) {
      return OBJECT;
    } else if (value instanceof Long) {
      return LONG;
    } else if (value instanceof Double) {
      return DOUBLE;
    }
    return value instanceof Boolean ? BOOLEAN : OBJECT;
  }

  private void widen(int kind) {
    if ((kinds & kind) == 0) {
      Assumption broken = noOtherKinds;
      kinds |= kind;
      noOtherKinds = Assumption.create("field kinds");
      broken.invalidate();
    }
  }

  private @Nullable Object reference(Instance object) {
    if (overflowIndex < 0) {
      return Instances.reference(object, index);
    }
    @Nullable Object[] overflow = object.overflow;
    return overflow == null || overflowIndex >= overflow.length ? null : overflow[overflowIndex];
  }

  private void setReference(Instance object, @Nullable Object value) {
    if (overflowIndex < 0) {
      Instances.setReference(object, index, value);
      return;
    }
    @Nullable Object[] overflow = object.overflow;
    if (overflow == null || overflowIndex >= overflow.length) {
      int length = overflowIndex * 2 + 4;
      overflow = overflow == null ? new Object[length] : Arrays.copyOf(overflow, length);
      object.overflow = overflow;
    }
    overflow[overflowIndex] = value;
  }
}
