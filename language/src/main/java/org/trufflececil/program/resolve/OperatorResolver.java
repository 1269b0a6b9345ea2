package org.trufflececil.program.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Reference;

/** Brackets a flat chain of binary operators, by the declared precedence. */
final class OperatorResolver {
  private record Operand(Term term, Span span) {}

  private final ExpressionResolver expressions;
  private final Deque<Operand> operands = new ArrayDeque<>();
  private final Deque<Reference> operators = new ArrayDeque<>();

  OperatorResolver(ExpressionResolver expressions) {
    this.expressions = expressions;
  }

  Term resolve(Expr.OperatorChain chain) {
    push(chain.operands().get(0));
    for (int index = 0; index < chain.operators().size(); index++) {
      Reference next = chain.operators().get(index);
      while (!operators.isEmpty() && bindsFirst(operators.element(), next)) {
        reduce();
      }
      operators.push(next);
      push(chain.operands().get(index + 1));
    }
    while (!operators.isEmpty()) {
      reduce();
    }
    return operands.pop().term();
  }

  private void push(Expr operand) {
    operands.push(new Operand(expressions.resolve(operand), operand.span()));
  }

  private void reduce() {
    Operand right = operands.pop();
    Operand left = operands.pop();
    Span span = left.span().to(right.span());
    operands.push(
        new Operand(
            expressions.send(operators.pop(), List.of(left.term(), right.term()), span), span));
  }

  private boolean bindsFirst(Reference left, Reference right) {
    String first = left.name().text();
    String second = right.name().text();
    Span span = left.span().to(right.span());
    return switch (expressions.environment().linking.precedences().between(first, second)) {
      case LEFT -> true;
      case RIGHT -> false;
      case NON_ASSOCIATIVE ->
          throw new CompileError(LinkErrors.nonAssociative(span, first, second));
      case UNORDERED -> throw new CompileError(LinkErrors.unordered(span, first, second));
    };
  }
}
