package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Reference;

/** Statements, and the three levels of message: binary, unary and dotted. */
final class ExpressionParser {
  private final Parser parser;
  private final Tokens tokens;

  ExpressionParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** An expression, an assignment or a return, without its semicolon. */
  Expr statement() {
    Token first = tokens.peek();
    if (tokens.skipIf(first.isOperator("^"))) {
      boolean bare = tokens.at(TokenKind.SEMICOLON) || tokens.peek().kind().closes();
      return new Expr.Return(bare ? null : expression(), tokens.from(first));
    }
    Expr target = expression();
    if (!tokens.accept(TokenKind.ASSIGN)) {
      return target;
    }
    if (target instanceof Expr.Variable variable
        && !variable.reference().typeArguments().isEmpty()) {
      tokens.report(SyntaxErrors.Habit.INDEX.explain(SyntaxErrors.notAssignable(target.span())));
    } else if (!(target instanceof Expr.Variable
        || target instanceof Expr.Send
        || target instanceof Expr.OperatorChain)) {
      tokens.report(SyntaxErrors.notAssignable(target.span()));
    }
    return new Expr.Assignment(target, expression(), tokens.from(first));
  }

  Expr expression() {
    Token first = tokens.peek();
    Expr operand = unary();
    if (!parser.names.atOperator()) {
      return operand;
    }
    List<Expr> operands = new ArrayList<>();
    List<Reference> operators = new ArrayList<>();
    operands.add(operand);
    while (parser.names.atOperator()) {
      tokens.checkChain(operands.size());
      operators.add(parser.names.operator());
      operands.add(unary());
    }
    return new Expr.OperatorChain(
        List.copyOf(operands), List.copyOf(operators), tokens.from(first));
  }

  /** Adds the expressions up to the bracket that closes {@code opening}, and consumes that. */
  void list(Token opening, List<Expr> into) {
    if (!tokens.at(opening.kind().closer()) && !tokens.at(TokenKind.END)) {
      do {
        into.add(expression());
      } while (tokens.accept(TokenKind.COMMA));
    }
    tokens.closeList(opening);
  }

  private Expr unary() {
    if (!parser.names.atOperator() || parser.primaries.atClosureFormals()) {
      return dotted();
    }
    Token first = tokens.peek();
    if (first.isOperator("^")) {
      throw tokens.fail(SyntaxErrors.returnInExpression(tokens.here()));
    }
    if (first.isOperator("&")) {
      throw tokens.at(1, TokenKind.END)
          ? atEndAfterAmpersand()
          : tokens.fail(SyntaxErrors.ampersandWithoutFormals(tokens.here()));
    }
    tokens.enter();
    Reference operator = parser.names.operator();
    Expr operand = unary();
    tokens.leave();
    return new Expr.Send(operator, List.of(operand), tokens.from(first));
  }

  private Abandoned atEndAfterAmpersand() {
    tokens.next();
    return tokens.expected("`(` and the formals");
  }

  private Expr dotted() {
    Token first = tokens.peek();
    Expr receiver = parser.primaries.primary();
    for (int length = 1; tokens.accept(TokenKind.DOT); length++) {
      tokens.checkChain(length);
      Reference function = parser.names.reference("a message's name after `.`");
      List<Expr> arguments = new ArrayList<>();
      arguments.add(receiver);
      if (tokens.at(TokenKind.LEFT_PAREN)) {
        list(tokens.next(), arguments);
      }
      receiver = new Expr.Send(function, List.copyOf(arguments), tokens.from(first));
    }
    return receiver;
  }
}
