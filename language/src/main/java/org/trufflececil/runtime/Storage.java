package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.code.Routine;

/** The state of a context that lives outside objects and frames. */
public final class Storage {
  private final DieselContext context;
  private final Map<GlobalVariable, Global> variables = new HashMap<>();
  private final Map<FieldDef, Global> sharedFields = new HashMap<>();
  private final Map<ClassDef, Instance> namedObjects = new HashMap<>();
  private final Map<FieldDef, SideTable> sideTables = new HashMap<>();
  private final Map<Routine, Cell> published = new HashMap<>();

  Storage(DieselContext context) {
    this.context = context;
  }

  @TruffleBoundary
  public Global of(GlobalVariable variable) {
    return variables.computeIfAbsent(variable, unused -> new Global());
  }

  @TruffleBoundary
  public Global ofShared(FieldDef field) {
    return sharedFields.computeIfAbsent(field, unused -> new Global());
  }

  /** Where a field is kept for the values that have no slots, such as integers. */
  @TruffleBoundary
  public SideTable sideTableOf(FieldDef field) {
    return sideTables.computeIfAbsent(field, unused -> new SideTable());
  }

  /** The latest closure of a field default, condition or contract that is declared in a body. */
  @TruffleBoundary
  public Cell closureOf(Routine clause) {
    return published.computeIfAbsent(clause, unused -> new Cell());
  }

  /**
   * Unsets the program's variables and the fields of its named objects, as before it ran, and gives
   * the action that brings their values back.
   */
  public Runnable clear() {
    List<Runnable> restorers = new ArrayList<>();
    variables.forEach((variable, global) -> clear(variable.declaration(), global, restorers));
    sharedFields.forEach((field, global) -> clear(field.declaration(), global, restorers));
    sideTables.forEach(
        (field, table) -> {
          if (!field.declaration().isLibrary()) {
            restorers.add(table.clear());
          }
        });
    namedObjects.forEach((named, object) -> clear(named, object, restorers));
    return () -> restorers.forEach(Runnable::run);
  }

  private static void clear(Declaration declaration, Global global, List<Runnable> restorers) {
    if (!declaration.isLibrary()) {
      Object value = global.cell().get();
      restorers.add(() -> global.initialize(value));
      global.initialize(null);
    }
  }

  private static void clear(ClassDef named, Instance object, List<Runnable> restorers) {
    for (Map.Entry<FieldDef, Slot> field : object.layout().slots().entrySet()) {
      Slot slot = field.getValue();
      if (!named.declaration().isLibrary() || !field.getKey().declaration().isLibrary()) {
        Object value = slot.readAnyKind(object);
        restorers.add(value == null ? () -> slot.clear(object) : () -> slot.write(object, value));
        slot.clear(object);
      }
    }
  }

  /** The object that a declaration names. It exists before its initializers have run. */
  @TruffleBoundary
  public Object objectOf(ClassDef declared) {
    if (declared.declaration().isLibrary()) {
      if (declared.name().equals("true") || declared.name().equals("false")) {
        return declared.name().equals("true");
      } else if (declared.name().equals("void")) {
        return VoidValue.INSTANCE;
      }
    }
    return namedObjects.computeIfAbsent(
        declared, unused -> context.layouts().ofInstances(declared).allocateBlank());
  }
}
