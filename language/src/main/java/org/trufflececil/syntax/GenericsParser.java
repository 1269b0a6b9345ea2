package org.trufflececil.syntax;

import java.util.List;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/** Type parameters and the constraints on them. */
final class GenericsParser {
  private final Parser parser;
  private final Tokens tokens;

  GenericsParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** What follows {@code forall}, up to and with its colon. */
  void forall(HeaderBuilder header) {
    if (!tokens.atWord("where")) {
      variables(header.forall);
    }
    where(header);
    tokens.expect(TokenKind.COLON, "`:` after the type variables");
  }

  /** The bracketed parameters after a declared name, if it has any. */
  void explicitParameters(HeaderBuilder header) {
    Token opening = tokens.peek();
    if (tokens.accept(TokenKind.LEFT_BRACKET)) {
      variables(header.explicit);
      tokens.closeList(opening);
    }
  }

  private void variables(List<TypeVariable> into) {
    do {
      tokens.accept(TokenKind.BACKQUOTE);
      into.add(parser.types.variable());
    } while (tokens.accept(TokenKind.COMMA));
  }

  /** A {@code where} clause, if one is here. */
  void where(HeaderBuilder header) {
    if (tokens.acceptWord("where")) {
      do {
        header.constraints.add(constraint());
      } while (tokens.accept(TokenKind.COMMA));
    }
  }

  private Constraint constraint() {
    Token first = tokens.peek();
    if (parser.functions.acceptBeforeName("signature")
        || (parser.names.atOperator() && !first.isOperator("&"))) {
      return signature(parser.names.functionReference(), first);
    }
    TypeExpr type = parser.types.type();
    if (type instanceof TypeExpr.Named named && tokens.at(TokenKind.LEFT_PAREN)) {
      return signature(named.reference(), first);
    }
    if (tokens.acceptTypeOperator("<=")) {
      return new Constraint.Subtype(type, parser.types.type(), tokens.from(first));
    }
    if (tokens.acceptTypeOperator(">=")) {
      return new Constraint.Subtype(parser.types.type(), type, tokens.from(first));
    }
    return new Constraint.Pattern(type, tokens.from(first));
  }

  private Constraint signature(Reference function, Token first) {
    List<Formal> formals = parser.formals.list(FormalParser.Owner.SIGNATURE);
    tokens.expect(TokenKind.COLON, "`:` and the result type");
    return new Constraint.Signature(function, formals, parser.types.type(), tokens.from(first));
  }
}
