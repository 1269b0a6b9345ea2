package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.DialectMistake;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;

/** The expressions that bind tightest: literals, names, calls, closures, vectors and resends. */
final class PrimaryParser {
  private final Parser parser;
  private final Tokens tokens;

  PrimaryParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  Expr primary() {
    Token first = tokens.peek();
    return switch (first.kind()) {
      case LITERAL -> new Expr.Literal(first.value(), tokens.span(tokens.next()));
      case NAME, DOLLAR -> named();
      case LEFT_PAREN -> parser.items.block();
      case LEFT_BRACKET -> vector();
      case LEFT_BRACE ->
          new Expr.ClosureLiteral(List.of(), null, parser.items.block(), tokens.from(first));
      case OPERATOR -> closure();
      default -> throw tokens.expected("an expression");
    };
  }

  /** Whether {@code &(} is here, or a {@code &&(} that cannot be a unary operator. */
  boolean atClosureFormals() {
    if (!tokens.at(1, TokenKind.LEFT_PAREN)) {
      return false;
    }
    int after = tokens.afterGroup(1);
    return tokens.peek().isOperator("&")
        || (tokens.peek().isOperator("&&")
            && (tokens.isCecil()
                || tokens.at(after, TokenKind.LEFT_BRACE)
                || tokens.at(after, TokenKind.COLON)));
  }

  private Expr closure() {
    Token ampersand = tokens.next();
    if (ampersand.isOperator("&&") && !tokens.isCecil()) {
      tokens.report(DialectMistake.DOUBLE_AMPERSAND.at(tokens.span(ampersand)));
    }
    List<Formal> formals = parser.formals.list(FormalParser.Owner.CLOSURE);
    TypeExpr result = parser.types.annotation();
    if (!tokens.at(TokenKind.LEFT_BRACE)) {
      throw tokens.expected("`{` and the closure's body");
    }
    return new Expr.ClosureLiteral(formals, result, parser.items.block(), tokens.from(ampersand));
  }

  private Expr vector() {
    Token opening = tokens.next();
    TypeExpr elementType = parser.types.annotation();
    if (elementType != null) {
      tokens.expect(TokenKind.COLON, "`:` after the element type");
    }
    List<Expr> elements = new ArrayList<>();
    parser.expressions.list(opening, elements);
    return new Expr.VectorLiteral(elementType, List.copyOf(elements), tokens.from(opening));
  }

  private Expr named() {
    Token first = tokens.peek();
    if (first.isWord("resend") && !parser.names.isQualifier(0)) {
      return resend();
    }
    if (first.isWord("new") && parser.names.followsWord()) {
      return parser.classes.instantiation();
    }
    if (parser.classes.atObjectExpression(0)) {
      return parser.classes.objectExpression();
    }
    Reference reference = parser.names.reference("a name");
    if (!tokens.at(TokenKind.LEFT_PAREN)) {
      return new Expr.Variable(reference, reference.span());
    }
    List<Expr> arguments = new ArrayList<>();
    parser.expressions.list(tokens.next(), arguments);
    return new Expr.Send(reference, List.copyOf(arguments), tokens.from(first));
  }

  private Expr resend() {
    Token keyword = tokens.next();
    Token opening = tokens.peek();
    if (!tokens.accept(TokenKind.LEFT_PAREN)) {
      return new Expr.Resend(null, tokens.span(keyword));
    }
    List<Expr.Resend.Argument> arguments = new ArrayList<>();
    if (!tokens.at(TokenKind.RIGHT_PAREN)) {
      do {
        Expr value = parser.expressions.expression();
        arguments.add(new Expr.Resend.Argument(value, parser.classes.location()));
      } while (tokens.accept(TokenKind.COMMA));
    }
    tokens.closeList(opening);
    return new Expr.Resend(List.copyOf(arguments), tokens.from(keyword));
  }
}
