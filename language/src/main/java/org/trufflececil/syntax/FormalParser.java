package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.DialectMistake;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/** The formals of functions, methods, signatures, fields and closures. */
final class FormalParser {
  /** What the formals belong to, which decides what they may say. */
  enum Owner {
    FUN,
    FIELD,
    SIGNATURE,
    METHOD,
    CLOSURE
  }

  private final Parser parser;
  private final Tokens tokens;

  FormalParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  List<Formal> list(Owner owner) {
    Token opening = tokens.expect(TokenKind.LEFT_PAREN, "`(` and the formals");
    List<Formal> formals = new ArrayList<>();
    if (!tokens.at(TokenKind.RIGHT_PAREN)) {
      do {
        formals.add(owner == Owner.SIGNATURE && tokens.isCecil() ? argumentType() : formal(owner));
      } while (tokens.accept(TokenKind.COMMA));
    }
    tokens.closeList(opening);
    return List.copyOf(formals);
  }

  /** In a Cecil signature a bare word is a type, and a specializer says no more than its type. */
  private Formal argumentType() {
    int afterName = tokens.at(TokenKind.NAME) ? 1 : 0;
    if (tokens.at(afterName, TokenKind.COLON) || tokens.at(afterName, TokenKind.AT)) {
      Formal formal = formal(Owner.CLOSURE);
      return new Formal(formal.name(), null, formal.type(), formal.span());
    }
    Token first = tokens.peek();
    return new Formal(null, null, parser.types.type(), tokens.from(first));
  }

  private Formal formal(Owner owner) {
    Token first = tokens.peek();
    String name = tokens.at(TokenKind.NAME) ? tokens.next().text() : null;
    if (tokens.at(TokenKind.AT)) {
      return specialized(name, first, owner);
    }
    if (name == null && !tokens.at(TokenKind.COLON)) {
      throw tokens.expected("a formal");
    }
    if (tokens.at(TokenKind.LEFT_BRACKET)) {
      throw tokens.fail(SyntaxErrors.typeWithoutColon(tokens.here()));
    }
    return new Formal(name, null, parser.types.annotation(), tokens.from(first));
  }

  private Formal specialized(@Nullable String name, Token first, Owner owner) {
    Token at = tokens.next();
    if (owner != Owner.METHOD && owner != Owner.CLOSURE) {
      tokens.report(
          SyntaxErrors.specializerOutsideMethod(
              tokens.span(at), owner.name().toLowerCase(Locale.ROOT)));
    }
    boolean isAlsoType = acceptCecilColon() || !tokens.isCecil() || owner == Owner.CLOSURE;
    Token start = tokens.peek();
    Token variable = null;
    if (tokens.accept(TokenKind.BACKQUOTE) || tokens.peek(1).isOperator("<=")) {
      variable = tokens.expect(TokenKind.NAME, "a type variable");
      if (!tokens.acceptTypeOperator("<=")) {
        throw tokens.expected("`<=` and the class to specialize on");
      }
    }
    Reference specializer = parser.names.reference("a class or object to specialize on");
    TypeExpr type = new TypeExpr.Named(specializer);
    if (variable != null) {
      type =
          new TypeExpr.Binding(
              new TypeVariable(variable.text(), null, type, tokens.from(variable)),
              tokens.from(start));
    } else if (acceptCecilColon()) {
      type = parser.types.type();
    } else if (!isAlsoType) {
      type = null;
    }
    return new Formal(name, specializer, type, tokens.from(first));
  }

  private boolean acceptCecilColon() {
    if (tokens.at(TokenKind.COLON) && !tokens.isCecil()) {
      tokens.report(DialectMistake.TYPED_SPECIALIZER.at(tokens.here()));
    }
    return tokens.accept(TokenKind.COLON);
  }
}
