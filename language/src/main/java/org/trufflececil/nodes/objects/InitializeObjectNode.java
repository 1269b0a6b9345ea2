package org.trufflececil.nodes.objects;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.lookup.FieldLookup;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.code.Term;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.VoidValue;

/** Runs the field initializers of a named object's declaration or extension, one by one. */
public final class InitializeObjectNode extends ExpressionNode {
  private final DieselContext context;
  private final Term.InitializeObject term;
  @Children private final ExpressionNode[] values;

  public InitializeObjectNode(
      DieselContext context, Term.InitializeObject term, ExpressionNode[] values) {
    this.context = context;
    this.term = term;
    this.values = values;
  }

  @Override
  @ExplodeLoop
  public Object execute(VirtualFrame frame) {
    for (int index = 0; index < values.length; index++) {
      store(index, values[index].execute(frame));
    }
    return VoidValue.INSTANCE;
  }

  @TruffleBoundary
  private void store(int index, Object value) {
    ClassDef declared = (ClassDef) requireNonNull(term.declaration().entity());
    FieldDef field;
    try {
      field =
          FieldLookup.find(term.declaration().scope(), term.initializers().get(index), declared);
    } catch (CompileError refusal) {
      throw GuestError.of(ErrorKind.FIELD_INITIALIZER_ERROR, refusal.diagnostics().get(0), this);
    }
    Object object = context.storage().objectOf(declared);
    if (object instanceof Instance instance) {
      instance.layout().slotOf(field).write(instance, value);
    } else {
      context.storage().sideTableOf(field).cellOf(object).set(value);
    }
  }
}
