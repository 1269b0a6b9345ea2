package org.trufflececil.nodes.objects;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.SendNode;
import org.trufflececil.program.code.Term;
import org.trufflececil.runtime.DieselContext;

/** An object constructor. The values come first, so that no object is ever seen half made. */
public final class NewNode extends ExpressionNode {
  private final DieselContext context;
  private final Term.New term;
  @Children private final ExpressionNode[] values;
  @CompilationFinal private @Nullable Blueprint blueprint;

  public NewNode(DieselContext context, Term.New term, ExpressionNode[] values) {
    this.context = context;
    this.term = term;
    this.values = values;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object[] fieldValues = SendNode.evaluate(frame, values);
    if (blueprint == null || !blueprint.isCurrent()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      blueprint = new Blueprint(context, term);
    }
    return blueprint.build(fieldValues, this);
  }
}
