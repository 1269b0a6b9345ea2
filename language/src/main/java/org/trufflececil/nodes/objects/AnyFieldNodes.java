package org.trufflececil.nodes.objects;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.program.FieldDef;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Layout;
import org.trufflececil.runtime.SideTable;
import org.trufflececil.runtime.Slot;
import org.trufflececil.runtime.VoidValue;

/** The accessors of a field for owners of any layout, built-in values included. */
final class AnyFieldNodes {
  private AnyFieldNodes() {}

  /** One field's slots, by layout number. */
  private static final class Slots {
    private final FieldDef field;
    private @Nullable Slot[] byLayout = new Slot[0];

    Slots(FieldDef field) {
      this.field = field;
    }

    Slot in(Instance owner) {
      int id = owner.layout().id();
      Slot known = id < byLayout.length ? byLayout[id] : null;
      return known != null ? known : find(owner.layout());
    }

    @TruffleBoundary
    private Slot find(Layout layout) {
      if (layout.id() >= byLayout.length) {
        byLayout = Arrays.copyOf(byLayout, layout.id() * 2 + 1);
      }
      Slot slot = layout.slotOf(field);
      byLayout[layout.id()] = slot;
      return slot;
    }
  }

  static final class Read extends GetterNode {
    private final Slots slots;
    private final SideTable sideTable;
    private final ConditionProfile isInstance = ConditionProfile.create();

    Read(DieselContext context, FieldDef field) {
      super(field);
      this.slots = new Slots(field);
      this.sideTable = context.storage().sideTableOf(field);
    }

    @Override
    public Object call1(Object owner) {
      return isInstance.profile(owner instanceof Instance)
          ? readSlot((Instance) owner)
          : readAside(owner);
    }

    private Object readSlot(Instance owner) {
      Slot slot = slots.in(owner);
      Object known = slot.readAnyKind(owner);
      if (known != null) {
        return known;
      }
      ActionNode defaultValue = requireDefault(owner);
      if (!slot.startDefault(owner)) {
        throw circular();
      }
      try {
        Object value = defaultValue.call1(owner);
        slot.writeAnyKind(owner, value);
        return value;
      } finally {
        slot.endDefault(owner);
      }
    }

    private Object readAside(Object owner) {
      Cell cell = sideTable.cellOf(owner);
      Object known = cell.get();
      if (known != null) {
        return known;
      }
      ActionNode defaultValue = requireDefault(owner);
      if (!sideTable.startDefault(cell)) {
        throw circular();
      }
      try {
        Object value = defaultValue.call1(owner);
        cell.setObject(value);
        return value;
      } finally {
        sideTable.endDefault(cell);
      }
    }
  }

  static final class Write extends SetterNode {
    private final Slots slots;
    private final SideTable sideTable;
    private final ConditionProfile isInstance = ConditionProfile.create();

    Write(DieselContext context, FieldDef field) {
      this.slots = new Slots(field);
      this.sideTable = context.storage().sideTableOf(field);
    }

    @Override
    public Object call2(Object owner, Object value) {
      if (isInstance.profile(owner instanceof Instance)) {
        slots.in((Instance) owner).writeAnyKind((Instance) owner, value);
      } else {
        sideTable.cellOf(owner).setObject(value);
      }
      return VoidValue.INSTANCE;
    }
  }
}
