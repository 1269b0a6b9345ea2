package org.trufflececil.nodes.variables;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ConstantNode;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Entity;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.runtime.Global;
import org.trufflececil.runtime.Storage;

/** Reads a global variable or a named object. One that has never been assigned is a constant. */
public final class ReadGlobalNode extends ExpressionNode {
  private final GlobalNames name;
  @CompilationFinal private Assumption isBound = Assumption.NEVER_VALID;
  @CompilationFinal private Assumption isSteady = Assumption.NEVER_VALID;
  @CompilationFinal private @Nullable Object constant;
  @Child private @Nullable ExpressionNode reader;

  public ReadGlobalNode(GlobalNames name) {
    this.name = name;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (!isBound.isValid() || !isSteady.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      bind();
    }
    return constant != null
        ? ConstantNode.reboxed(constant)
        : requireNonNull(reader).execute(frame);
  }

  private void bind() {
    Entity entity = name.find();
    Storage storage = name.context().storage();
    isSteady = Assumption.ALWAYS_VALID;
    constant = null;
    if (entity instanceof GlobalVariable variable) {
      Global global = storage.of(variable);
      isSteady = global.steady();
      constant = global.isVariable() ? null : global.cell().get();
      reader =
          constant != null
              ? null
              : insert(
                  ReadCellNodeGen.create(
                      variable.name(), variable.syntax().span(), new ConstantNode(global.cell())));
    } else if (entity instanceof ClassDef object && object.isValue()) {
      constant = storage.objectOf(object);
    } else {
      reader =
          insert(
              entity instanceof ClassDef declared ? name.notAValue(declared) : name.unbound(false));
    }
    isBound = name.assumption();
  }
}
