package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.Plan;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Name;

/** A resend. Its plan depends on the sender alone, so it has no chain. */
public final class ResendNode extends ActionNode {
  private final Selector selector;
  private final Term.Resend resend;
  @CompilationFinal private Assumption isCurrent = Assumption.NEVER_VALID;
  @Child private @Nullable ActionNode action;

  public ResendNode(Interpreter interpreter, Term.Resend resend) {
    GenericFunction function = resend.sender().function();
    this.selector =
        interpreter.selector(
            function.scope(), Name.simple(function.name(), resend.span()), function.key());
    this.resend = resend;
  }

  @Override
  public Object call(Object[] arguments) {
    if (action == null || !isCurrent.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      isCurrent = selector.interpreter().context().dependencies().on(selector.key().text());
      Plan plan = Lookup.planResend(resend.sender(), resend.directions());
      action = insert(new Actions(selector, resend.sender(), null).of(plan));
    }
    return action.call(arguments);
  }
}
