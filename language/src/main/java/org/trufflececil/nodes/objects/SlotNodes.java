package org.trufflececil.nodes.objects;

import org.trufflececil.nodes.ActionNode;
import org.trufflececil.program.FieldDef;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Slot;
import org.trufflececil.runtime.VoidValue;

/** The accessors of a field in objects of one known layout. */
final class SlotNodes {
  private SlotNodes() {}

  static final class Read extends GetterNode {
    private final Slot slot;

    Read(FieldDef field, Slot slot) {
      super(field);
      this.slot = slot;
    }

    @Override
    public Object call1(Object owner) {
      Object value = slot.read((Instance) owner);
      return value != null ? value : readDefault((Instance) owner);
    }

    private Object readDefault(Instance owner) {
      ActionNode defaultValue = requireDefault(owner);
      if (!slot.startDefault(owner)) {
        throw circular();
      }
      try {
        Object value = defaultValue.call1(owner);
        slot.write(owner, value);
        return value;
      } finally {
        slot.endDefault(owner);
      }
    }
  }

  static final class Write extends SetterNode {
    private final Slot slot;

    Write(Slot slot) {
      this.slot = slot;
    }

    @Override
    public Object call2(Object owner, Object value) {
      slot.write((Instance) owner, value);
      return VoidValue.INSTANCE;
    }
  }
}
