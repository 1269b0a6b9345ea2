package org.trufflececil.nodes.objects;

import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.FieldDef;
import org.trufflececil.runtime.Layout;

/** Chooses the accessor nodes of a field, by where the field is kept. */
public final class FieldActions {
  private FieldActions() {}

  /** The getter; {@code layout} is that of the argument, if a guard has made it known. */
  public static ActionNode reader(
      Interpreter interpreter, FieldDef field, @Nullable Layout layout) {
    if (field.isShared()) {
      return new SharedFieldNodes.Read(field, interpreter.context().storage().ofShared(field));
    }
    return layout != null && layout.hasSlots()
        ? new SlotNodes.Read(field, layout.slotOf(field))
        : new AnyFieldNodes.Read(interpreter.context(), field);
  }

  /** The setter; {@code layout} is that of the first argument, if a guard has made it known. */
  public static ActionNode writer(
      Interpreter interpreter, FieldDef field, @Nullable Layout layout) {
    if (field.isShared()) {
      return new SharedFieldNodes.Write(interpreter.context().storage().ofShared(field));
    }
    return layout != null && layout.hasSlots()
        ? new SlotNodes.Write(layout.slotOf(field))
        : new AnyFieldNodes.Write(interpreter.context(), field);
  }
}
