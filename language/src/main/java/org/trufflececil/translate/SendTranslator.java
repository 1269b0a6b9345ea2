package org.trufflececil.translate;

import java.util.Arrays;
import java.util.List;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.closures.PublishNode;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.nodes.sends.ResendNode;
import org.trufflececil.nodes.sends.Selector;
import org.trufflececil.nodes.sends.SendNode;
import org.trufflececil.program.Key;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;

/** Translates messages: to a node of their own if the library's meaning allows, else to a send. */
record SendTranslator(TermTranslator terms) {
  ExpressionNode translate(Term.Send send, boolean isTail) {
    if (mayInline(terms, send)) {
      ExpressionNode control = new ControlTranslator(terms, send).translate(isTail);
      if (control != null) {
        return control;
      }
      ExpressionNode operator = new OperatorTranslator(terms, send).translate();
      if (operator != null) {
        return operator;
      }
    }
    DispatchNode dispatch = new DispatchNode(selectorOf(terms, send));
    return SendNode.create(dispatch, arguments(send.arguments(), send.localMethods()))
        .as(ExpressionNode.Role.CALL)
        .as(isBreakpoint(send) ? ExpressionNode.Role.HALT : ExpressionNode.Role.CALL);
  }

  private boolean isBreakpoint(Term.Send send) {
    return send.arguments().isEmpty()
        && send.function().name().text().equals("breakpoint")
        && selectorOf(terms, send).guardFor(List.of(List.of())).holds();
  }

  ExpressionNode translate(Term.Resend resend) {
    ResendNode action = new ResendNode(terms.interpreter, resend);
    return SendNode.create(action, arguments(resend.arguments(), resend.localMethods()))
        .as(ExpressionNode.Role.CALL);
  }

  static boolean mayInline(TermTranslator terms, Term.Send send) {
    return terms.interpreter.context().settings().inlines()
        && send.localMethods().isEmpty()
        && send.function().typeArguments().isEmpty();
  }

  static Selector selectorOf(TermTranslator terms, Term.Send send) {
    return terms.interpreter.selector(
        send.scope(),
        send.function().name(),
        Key.function(send.function(), send.arguments().size()));
  }

  private ExpressionNode[] arguments(List<Term> arguments, List<Local> localMethods) {
    ExpressionNode[] nodes =
        Arrays.copyOf(terms.translateAll(arguments), arguments.size() + localMethods.size());
    for (int index = 0; index < localMethods.size(); index++) {
      nodes[arguments.size() + index] = closureIn(localMethods.get(index));
    }
    return nodes;
  }

  /** A send publishes the defaults and conditions of its own run of the body, not the latest. */
  private ExpressionNode closureIn(Local local) {
    ExpressionNode closure = terms.frame.read(local);
    return local.clause() instanceof Routine clause
        ? new PublishNode(terms.interpreter.context().storage().closureOf(clause), closure)
        : closure;
  }
}
