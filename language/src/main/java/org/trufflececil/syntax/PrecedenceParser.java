package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Decl.Precedence.Associativity;
import org.trufflececil.syntax.tree.Name;

/** Precedence declarations. */
final class PrecedenceParser {
  private final Parser parser;
  private final Tokens tokens;

  PrecedenceParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  Decl declaration(HeaderBuilder header) {
    tokens.next();
    List<Name> operators = new ArrayList<>();
    List<Name> below = new ArrayList<>();
    List<Name> above = new ArrayList<>();
    List<Name> with = new ArrayList<>();
    operators(operators);
    Associativity associativity = associativity();
    while (true) {
      if (tokens.acceptWord("below")) {
        operators(below);
      } else if (tokens.acceptWord("above")) {
        operators(above);
      } else if (tokens.acceptWord("with")) {
        operators(with);
      } else {
        return new Decl.Precedence(
            parser.declarations.finish(header),
            List.copyOf(operators),
            associativity,
            List.copyOf(below),
            List.copyOf(above),
            List.copyOf(with));
      }
    }
  }

  private @Nullable Associativity associativity() {
    if (tokens.acceptWord("left_associative")) {
      return Associativity.LEFT;
    }
    if (tokens.acceptWord("right_associative")) {
      return Associativity.RIGHT;
    }
    return tokens.acceptWord("non_associative") ? Associativity.NONE : null;
  }

  private void operators(List<Name> into) {
    do {
      if (tokens.at(TokenKind.NAME)) {
        throw tokens.fail(SyntaxErrors.precedenceOfName(tokens.here()));
      }
      Token operator = tokens.expect(TokenKind.OPERATOR, "an operator");
      into.add(Name.simple(operator.text(), tokens.span(operator)));
    } while (tokens.accept(TokenKind.COMMA));
  }
}
