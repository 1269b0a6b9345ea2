package org.trufflececil.nodes.objects;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.program.FieldDef;
import org.trufflececil.runtime.Global;
import org.trufflececil.runtime.VoidValue;

/** The accessors of a shared field, which is a global that is reached through an object. */
final class SharedFieldNodes {
  private SharedFieldNodes() {}

  static final class Read extends GetterNode {
    private final Global global;
    @CompilationFinal private Assumption isSteady = Assumption.NEVER_VALID;
    @CompilationFinal private @Nullable Object constant;

    Read(FieldDef field, Global global) {
      super(field);
      this.global = global;
    }

    @Override
    public Object call1(Object owner) {
      if (!isSteady.isValid()) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        constant = global.isVariable() ? null : global.cell().get();
        isSteady = global.steady();
      }
      Object value = constant != null ? constant : global.cell().get();
      return value != null ? value : readDefault(owner);
    }

    private Object readDefault(Object owner) {
      ActionNode defaultValue = requireDefault(owner);
      if (global.isPending()) {
        throw circular();
      }
      global.setPending(true);
      try {
        Object value = defaultValue.call1(owner);
        global.assign(value);
        return value;
      } finally {
        global.setPending(false);
      }
    }
  }

  static final class Write extends SetterNode {
    private final Global global;

    Write(Global global) {
      this.global = global;
    }

    @Override
    public Object call2(Object owner, Object value) {
      if (global.isVariable()) {
        global.cell().set(value);
      } else {
        global.assign(value);
      }
      return VoidValue.INSTANCE;
    }
  }
}
