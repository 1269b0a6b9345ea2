package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.program.Assignability;
import org.trufflececil.program.Entity;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.Global;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.VoidValue;

/** Assigns to a global variable. */
@NodeChild("value")
public abstract class WriteGlobalNode extends ExpressionNode {
  private final GlobalNames name;
  @CompilationFinal private Assumption isBound = Assumption.NEVER_VALID;
  @CompilationFinal private Assumption isSteady = Assumption.NEVER_VALID;

  /** Null until the global is known to be a variable, whose readers need not hear of a write. */
  @CompilationFinal private @Nullable Cell cell;

  WriteGlobalNode(GlobalNames name) {
    this.name = name;
  }

  @Specialization
  final Object writeLong(long value) {
    if (cell != null && isCurrent()) {
      cell.setLong(value);
    } else {
      bindAndWrite(value);
    }
    return VoidValue.INSTANCE;
  }

  @Specialization
  final Object writeDouble(double value) {
    if (cell != null && isCurrent()) {
      cell.setDouble(value);
    } else {
      bindAndWrite(value);
    }
    return VoidValue.INSTANCE;
  }

  @Specialization(replaces = {"writeLong", "writeDouble"})
  final Object writeObject(Object value) {
    if (cell != null && isCurrent()) {
      cell.setObject(value);
    } else {
      bindAndWrite(value);
    }
    return VoidValue.INSTANCE;
  }

  private boolean isCurrent() {
    return isBound.isValid() && isSteady.isValid();
  }

  private void bindAndWrite(Object value) {
    CompilerDirectives.transferToInterpreterAndInvalidate();
    cell = null;
    Entity entity = name.find();
    if (entity == null) {
      throw name.unbound(true).errorAt(this);
    }
    if (Assignability.refusal(entity, name.reference().name()) instanceof Diagnostic refusal) {
      throw GuestError.of(ErrorKind.NAME_ERROR, refusal, this);
    }
    Global global = name.context().storage().of((GlobalVariable) entity);
    global.assign(value);
    isBound = name.assumption();
    isSteady = global.steady();
    cell = global.isVariable() ? global.cell() : null;
  }
}
