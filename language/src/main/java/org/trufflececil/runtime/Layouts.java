package org.trufflececil.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;

/** The layouts of one context. */
public final class Layouts {
  private final DieselContext context;
  private final Map<ClassDef, Layout> ofInstances = new HashMap<>();
  private final Map<List<Object>, Slot> slots = new HashMap<>();
  private int count;

  @CompilationFinal(dimensions = 1)
  private final Layout[] ofForeign = new Layout[Foreign.Sort.values().length];

  /** The layouts of the values that are not instances; there once the library is declared. */
  @CompilationFinal private @Nullable BuiltIns builtIns;

  private record BuiltIns(
      Layout integer,
      Layout doubleFloat,
      Layout truth,
      Layout falsehood,
      Layout string,
      Layout character,
      Layout closure,
      Layout mutableVector,
      Layout immutableVector,
      Layout singleFloat,
      Layout bigInteger,
      Layout voidValue) {}

  Layouts(DieselContext context) {
    this.context = context;
  }

  /** Ties the interpreter's own values to the classes that the library declares for them. */
  public void bindBuiltIns() {
    builtIns =
        new BuiltIns(
            builtIn("prim_int", 0, Layout.Kind.JAVA_CLASS, Long.class),
            builtIn("prim_double_float", 0, Layout.Kind.JAVA_CLASS, Double.class),
            builtIn("true", 0, Layout.Kind.TRUE, Boolean.class),
            builtIn("false", 0, Layout.Kind.FALSE, Boolean.class),
            builtIn("prim_i_string", 0, Layout.Kind.JAVA_CLASS, TruffleString.class),
            builtIn("prim_char", 0, Layout.Kind.JAVA_CLASS, Char.class),
            builtIn("closure", 0, Layout.Kind.JAVA_CLASS, Closure.class),
            builtIn("prim_m_vector", 1, Layout.Kind.MUTABLE_VECTOR, Vector.class),
            builtIn("prim_i_vector", 1, Layout.Kind.IMMUTABLE_VECTOR, Vector.class),
            builtIn("prim_single_float", 0, Layout.Kind.JAVA_CLASS, Float.class),
            builtIn("big_int", 0, Layout.Kind.JAVA_CLASS, BigInt.class),
            builtIn("void", 0, Layout.Kind.JAVA_CLASS, VoidValue.class));
    for (Foreign.Sort sort : Foreign.Sort.values()) {
      ClassDef declared = context.program().libraryClass(sort.className, 0);
      ofForeign[sort.ordinal()] = new Layout(context, count++, declared, sort);
    }
  }

  /** The layout of any value. */
  public Layout of(Object value) {
    if (value instanceof Instance instance) {
      return instance.layout;
    }
    BuiltIns known = requireNonNull(builtIns);
    if (value instanceof Long) {
      return known.integer();
    } else if (value instanceof Double) {
      return known.doubleFloat();
    } else if (value instanceof Boolean truth) {
      return truth ? known.truth() : known.falsehood();
    } else if (value instanceof TruffleString) {
      return known.string();
    } else if (value instanceof Char) {
      return known.character();
    } else if (value instanceof Closure) {
      return known.closure();
    } else if (value instanceof Vector vector) {
      return vector.isMutable() ? known.mutableVector() : known.immutableVector();
    } else if (value instanceof Float) {
      return known.singleFloat();
    } else if (value instanceof BigInt) {
      return known.bigInteger();
    }
    return value instanceof Foreign foreign ? ofForeign[foreign.sort.ordinal()] : known.voidValue();
  }

  public ClassDef classOf(Object value) {
    return of(value).classDef();
  }

  /** The classes of the first {@code count} of some values. */
  @TruffleBoundary
  public List<ClassDef> classesOf(Object[] values, int count) {
    List<ClassDef> classes = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      classes.add(classOf(values[index]));
    }
    return classes;
  }

  /** The name by which programs know a value's class. */
  @TruffleBoundary
  public String classNameOf(Object value) {
    return LookupFailures.publicName(classOf(value));
  }

  /** The layout of the objects that inherit directly from a class. */
  @TruffleBoundary
  public Layout ofInstances(ClassDef classDef) {
    return ofInstances.computeIfAbsent(classDef, unused -> new Layout(context, count++, classDef));
  }

  /**
   * Layouts that keep a field in the same place share its slot, so one accessor serves them all.
   */
  Slot slotFor(FieldDef field, int index, int room) {
    List<Object> place = List.of(field, index, Math.max(-1, index - room));
    return slots.computeIfAbsent(place, unused -> new Slot(index, room));
  }

  private Layout builtIn(String name, int typeParameters, Layout.Kind kind, Class<?> javaClass) {
    return new Layout(
        context, count++, context.program().libraryClass(name, typeParameters), kind, javaClass);
  }
}
