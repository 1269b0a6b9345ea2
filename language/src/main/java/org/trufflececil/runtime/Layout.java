package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;

/**
 * The class of a value as the interpreter sees it: how to recognize one, and where its fields are.
 */
public final class Layout {
  /** What, beyond their Java class, tells the values of a layout from others. */
  enum Kind {
    INSTANCE,
    JAVA_CLASS,
    TRUE,
    FALSE,
    MUTABLE_VECTOR,
    IMMUTABLE_VECTOR,
    FOREIGN
  }

  private final DieselContext context;
  private final int id;
  private final ClassDef classDef;
  private final Kind kind;
  private final Class<?> javaClass;
  private final int room;
  private final Map<FieldDef, Slot> slots = new LinkedHashMap<>();

  @CompilationFinal private Foreign.@Nullable Sort foreignSort;
  private Class<?> exports = Object.class;
  private int exportsVersion = -1;

  /** The layout of foreign objects of one sort. */
  Layout(DieselContext context, int id, ClassDef classDef, Foreign.Sort sort) {
    this(context, id, classDef, Kind.FOREIGN, Foreign.class);
    this.foreignSort = sort;
  }

  /** The layout of a built-in value. */
  Layout(DieselContext context, int id, ClassDef classDef, Kind kind, Class<?> javaClass) {
    this.context = context;
    this.id = id;
    this.classDef = classDef;
    this.kind = kind;
    this.javaClass = javaClass;
    this.room = 0;
  }

  /** The layout of a class's instances, with room for the fields that it has now. */
  Layout(DieselContext context, int id, ClassDef classDef) {
    List<FieldDef> fields = classDef.storedFields();
    this.context = context;
    this.id = id;
    this.classDef = classDef;
    this.kind = Kind.INSTANCE;
    this.room = Instances.roomFor(fields.size());
    this.javaClass = Instances.allocate(this, room).getClass();
    for (FieldDef field : fields) {
      slots.put(field, context.layouts().slotFor(field, slots.size(), room));
    }
  }

  public DieselContext context() {
    return context;
  }

  /** A small number, unique in the context, that indexes dispatch tables. */
  public int id() {
    return id;
  }

  public ClassDef classDef() {
    return classDef;
  }

  public boolean hasSlots() {
    return kind == Kind.INSTANCE;
  }

  /**
   * Whether a value has this layout. For a constant layout this compiles to one or two compares.
   */
  public boolean describes(Object value) {
    if (!CompilerDirectives.isExact(value, javaClass)) {
      return false;
    }
    if (kind == Kind.INSTANCE) {
      return ((Instance) value).layout == this;
    } else if (kind == Kind.JAVA_CLASS) {
      return true;
    } else if (kind == Kind.TRUE || kind == Kind.FALSE) {
      return (boolean) value == (kind == Kind.TRUE);
    } else if (kind == Kind.FOREIGN) {
      return ((Foreign) value).sort == foreignSort;
    }
    return ((Vector) value).isMutable() == (kind == Kind.MUTABLE_VECTOR);
  }

  /** The interop exports of the instances, which follow the class's place in the hierarchy. */
  Class<?> exports() {
    int version = context.program().structureVersion();
    if (exportsVersion != version) {
      exports = Exports.ofInstances(classDef, context.program());
      exportsVersion = version;
    }
    return exports;
  }

  /** The first of the two compares of {@link #describes}. */
  public boolean sharesJavaClassWith(Object value) {
    return value.getClass() == javaClass;
  }

  /** The slot of a field. One that is new to this layout is unset in all existing objects. */
  @TruffleBoundary
  public Slot slotOf(FieldDef field) {
    Slot slot = slots.get(field);
    if (slot == null) {
      slot = context.layouts().slotFor(field, slots.size(), room);
      slot.allowUnset();
      slots.put(field, slot);
    }
    return slot;
  }

  /** The slots so far, by field. */
  public Map<FieldDef, Slot> slots() {
    return Collections.unmodifiableMap(slots);
  }

  /**
   * A new object. The caller initializes each slot, or has called {@link Slot#allowUnset} on it.
   */
  public Instance allocate() {
    return Instances.allocate(this, room);
  }

  /** A new object with no field set. */
  @TruffleBoundary
  public Instance allocateBlank() {
    slots.values().forEach(Slot::allowUnset);
    return allocate();
  }
}
