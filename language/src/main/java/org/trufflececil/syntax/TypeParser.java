package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/** Types and type patterns, which differ only in whether a backquote means anything in them. */
final class TypeParser {
  private final Parser parser;
  private final Tokens tokens;

  TypeParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** The type after a colon, if there is a colon. */
  @Nullable TypeExpr annotation() {
    return tokens.accept(TokenKind.COLON) ? type() : null;
  }

  TypeExpr type() {
    Token first = tokens.peek();
    TypeExpr type = intersection();
    int depth = tokens.depth();
    while (tokens.acceptTypeOperator("|")) {
      tokens.enter();
      type = new TypeExpr.Union(type, intersection(), tokens.from(first));
    }
    tokens.resume(0, depth);
    return type;
  }

  private TypeExpr intersection() {
    Token first = tokens.peek();
    TypeExpr type = simple();
    int depth = tokens.depth();
    while (tokens.acceptTypeOperator("&")) {
      tokens.enter();
      type = new TypeExpr.Intersection(type, simple(), tokens.from(first));
    }
    tokens.resume(0, depth);
    return type;
  }

  private TypeExpr simple() {
    Token first = tokens.peek();
    if (tokens.accept(TokenKind.BACKQUOTE)) {
      return new TypeExpr.Binding(variable(), tokens.from(first));
    }
    if (tokens.accept(TokenKind.LEFT_PAREN)) {
      TypeExpr type = type();
      tokens.close(first);
      return type;
    }
    if (tokens.skipIf(first.isOperator("&"))) {
      return closure(first);
    }
    return new TypeExpr.Named(parser.names.reference("a type"));
  }

  private TypeExpr closure(Token ampersand) {
    Token opening = tokens.expect(TokenKind.LEFT_PAREN, "`(` and the closure's argument types");
    List<TypeExpr> arguments = new ArrayList<>();
    if (!tokens.at(TokenKind.RIGHT_PAREN)) {
      do {
        tokens.skipIf(tokens.at(TokenKind.NAME) && tokens.at(1, TokenKind.COLON));
        tokens.accept(TokenKind.COLON);
        arguments.add(type());
      } while (tokens.accept(TokenKind.COMMA));
    }
    tokens.closeList(opening);
    tokens.enter();
    TypeExpr result = annotation();
    tokens.leave();
    return new TypeExpr.Closure(List.copyOf(arguments), result, tokens.from(ampersand));
  }

  /** {@code T >= lower <= upper}. */
  TypeVariable variable() {
    Token name = tokens.expect(TokenKind.NAME, "a type variable");
    tokens.enter();
    TypeExpr lower = tokens.acceptTypeOperator(">=") ? type() : null;
    TypeExpr upper = tokens.acceptTypeOperator("<=") ? type() : null;
    tokens.leave();
    return new TypeVariable(name.text(), lower, upper, tokens.from(name));
  }
}
