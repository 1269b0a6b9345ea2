package org.trufflececil.nodes.objects;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.FieldErrors;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.calls.ClauseNodes;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** What all getters share: running the field's default when there is no value yet. */
abstract class GetterNode extends ActionNode {
  private final FieldDef field;
  @CompilationFinal private boolean hasMetUnset;
  @Child private @Nullable ActionNode defaultValue;

  GetterNode(FieldDef field) {
    this.field = field;
  }

  @Override
  public final Object call(Object[] arguments) {
    return call1(arguments[0]);
  }

  @Override
  public abstract Object call1(Object owner);

  /** The node of the default; an error if the field has none. */
  final ActionNode requireDefault(Object owner) {
    if (!hasMetUnset) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      Routine body = field.declaration().code().body();
      defaultValue = body == null ? null : insert(ClauseNodes.create(Interpreter.of(this), body));
      hasMetUnset = true;
    }
    if (defaultValue == null) {
      throw uninitialized(owner);
    }
    return defaultValue;
  }

  final GuestError circular() {
    CompilerDirectives.transferToInterpreter();
    return GuestError.of(
        ErrorKind.UNINITIALIZED_FIELD,
        FieldErrors.circularDefault(field.name(), field.declaration().heading()),
        this);
  }

  @TruffleBoundary
  private GuestError uninitialized(Object owner) {
    String className = DieselContext.get(this).layouts().classNameOf(owner);
    return GuestError.of(
        ErrorKind.UNINITIALIZED_FIELD,
        FieldErrors.uninitialized(
            field.name(), field.isShared(), className, field.declaration().heading()),
        this);
  }
}
