package org.trufflececil.interop;

import com.oracle.truffle.api.CallTarget;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Implementation;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Layout;
import org.trufflececil.runtime.Slot;
import org.trufflececil.syntax.tree.Name;

/**
 * How to read one field of the objects of one layout, without running guest code if that can be.
 *
 * @param getter sends the field's message from where the field is declared
 * @param slot where the object keeps the value, unless the field is shared or overridden
 * @param shared where a shared field keeps it
 * @param isConditional whether it is the field of a predicate class, which may not apply
 * @param isComputable whether {@code getter} has an answer when nothing is stored
 */
record FieldAccess(
    FieldDef field,
    CallTarget getter,
    @Nullable Slot slot,
    @Nullable Cell shared,
    boolean isConditional,
    boolean isComputable) {
  static FieldAccess of(Border border, Layout layout, FieldDef declared) {
    GenericFunction function = declared.declaration().methods().get(0).function();
    Name name = Name.simple(function.name(), declared.declaration().heading());
    CallTarget getter =
        border.entryOf(border.interpreter().selector(function.scope(), name, function.key()));
    boolean isConditional = !layout.classDef().descendsFrom(declared.owner());
    FieldDef field = isConditional ? declared : fieldThatAnswers(function, layout.classDef());
    if (field == null) {
      return new FieldAccess(declared, getter, null, null, false, true);
    }
    return new FieldAccess(
        field,
        getter,
        field.isShared() ? null : layout.slotOf(field),
        field.isShared() ? border.context().storage().ofShared(field).cell() : null,
        isConditional,
        !isConditional && field.syntax().defaultValue() != null);
  }

  private static @Nullable FieldDef fieldThatAnswers(GenericFunction function, ClassDef receiver) {
    return Lookup.of(function).plan(List.of(receiver)) instanceof Plan.Run run
            && run.method().implementation() instanceof Implementation.Getter getter
        ? getter.field()
        : null;
  }

  /** The stored value, or null if there is none. */
  @Nullable Object peek(GuestObject object) {
    if (slot != null) {
      return slot.readAnyKind((Instance) object);
    }
    return shared != null ? shared.get() : null;
  }
}
