package org.trufflececil.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.DialectMistake;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.FormalParser.Owner;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Body;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Decl.Contribution;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.TypeExpr;

/** Functions, methods, signatures and fields. */
final class FunctionParser {
  private final Parser parser;
  private final Tokens tokens;

  FunctionParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** Accepts a word that is a keyword only if a function's name follows it. */
  boolean acceptBeforeName(String word) {
    return tokens.skipIf(
        tokens.atWord(word)
            && !parser.names.isQualifier(0)
            && (parser.names.followsWord()
                || tokens.at(parser.names.skipQualifiers(1), TokenKind.OPERATOR)));
  }

  Decl callable(HeaderBuilder header) {
    Contribution contribution = callableKind();
    boolean isOperator = tokens.at(TokenKind.OPERATOR);
    Name name = declaredName(contribution);
    parser.generics.explicitParameters(header);
    List<Formal> formals = parser.formals.list(ownerOfFormals(contribution, Owner.FUN));
    if (contribution == Contribution.FUNCTION
        && isOperator
        && (formals.isEmpty() || formals.size() > 2)) {
      tokens.report(SyntaxErrors.operatorArity(name.span(), formals.size()));
    }
    TypeExpr result = resultAndClauses(header);
    Span heading = tokens.from(header.first);
    Body body = null;
    if (contribution != Contribution.SIGNATURE && tokens.at(TokenKind.LEFT_BRACE)) {
      body = body();
      tokens.accept(TokenKind.SEMICOLON);
    } else if (contribution == Contribution.SIGNATURE) {
      tokens.semicolon("declaration");
    } else if (contribution != Contribution.FUNCTION) {
      throw tokens.fail(SyntaxErrors.methodWithoutBody(tokens.here()));
    } else if (tokens.peek().startsLine()) {
      tokens.semicolon("declaration");
    } else if (!tokens.accept(TokenKind.SEMICOLON)) {
      throw tokens.fail(
          SyntaxErrors.expected(result == null ? "`:`, `{` or `;`" : "`{` or `;`", tokens.here()));
    }
    return new Decl.Callable(header.build(), contribution, name, formals, result, heading, body);
  }

  private Contribution callableKind() {
    Token keyword = tokens.next();
    if (keyword.isWord("fun")) {
      return only(Dialect.DIESEL, DialectMistake.FUN, keyword, Contribution.FUNCTION);
    }
    if (keyword.isWord("signature")) {
      return Contribution.SIGNATURE;
    }
    if (keyword.isWord("implementation") || acceptBeforeName("implementation")) {
      return only(Dialect.CECIL, DialectMistake.IMPLEMENTATION, keyword, Contribution.METHOD);
    }
    if (acceptBeforeName("signature")) {
      return only(
          Dialect.DIESEL,
          DialectMistake.METHOD_SIGNATURE,
          keyword,
          Contribution.METHOD_AND_SIGNATURE);
    }
    return tokens.isCecil() ? Contribution.METHOD_AND_SIGNATURE : Contribution.METHOD;
  }

  private Contribution only(
      Dialect dialect, DialectMistake mistake, Token keyword, Contribution contribution) {
    if (tokens.dialect() != dialect) {
      throw tokens.fail(mistake.at(tokens.from(keyword)));
    }
    return contribution;
  }

  /** A new function is declared where it stands; only a reference to one can be qualified. */
  private Name declaredName(Contribution contribution) {
    if (contribution == Contribution.FUNCTION && parser.names.skipQualifiers(0) > 0) {
      throw tokens.fail(SyntaxErrors.qualifiedDeclaration(parser.names.function().span()));
    }
    return parser.names.function();
  }

  private static Owner ownerOfFormals(Contribution contribution, Owner ofNewFunction) {
    if (contribution == Contribution.FUNCTION) {
      return ofNewFunction;
    }
    return contribution == Contribution.SIGNATURE ? Owner.SIGNATURE : Owner.METHOD;
  }

  private @Nullable TypeExpr resultAndClauses(HeaderBuilder header) {
    TypeExpr result = parser.types.annotation();
    parser.generics.where(header);
    parser.declarations.pragmas(header);
    return result;
  }

  private Body body() {
    if (!tokens.peek(1).isWord("prim") || !tokens.at(2, TokenKind.NAME)) {
      return parser.items.block();
    }
    Token opening = tokens.next();
    Map<String, String> bindings = primitiveBindings();
    tokens.accept(TokenKind.SEMICOLON);
    tokens.close(opening);
    return new Body.Primitive(bindings, tokens.from(opening));
  }

  /** {@code prim}, and then each language's name with its code in a string or in braces. */
  Map<String, String> primitiveBindings() {
    tokens.next();
    Map<String, String> bindings = new LinkedHashMap<>();
    do {
      String language = tokens.expect(TokenKind.NAME, "a language's name").text();
      if (!tokens.at(TokenKind.FOREIGN_CODE)) {
        tokens.accept(TokenKind.COLON);
        if (!tokens.peek().isString()) {
          throw tokens.expected("the primitive's code, in a string or in braces");
        }
      }
      bindings.put(language, tokens.next().text());
    } while (tokens.at(TokenKind.NAME));
    return Collections.unmodifiableMap(bindings);
  }

  Decl field(HeaderBuilder header) {
    boolean isShared = tokens.acceptWord("shared");
    boolean isMutable = tokens.acceptWord("var");
    Token keyword = tokens.peek();
    tokens.expectWord("field");
    Contribution contribution = fieldKind(keyword);
    if (parser.names.atOperator()) {
      throw tokens.expected("a field's name");
    }
    Name name = declaredName(contribution);
    parser.generics.explicitParameters(header);
    Token opening = tokens.peek();
    List<Formal> formals = parser.formals.list(ownerOfFormals(contribution, Owner.FIELD));
    if (formals.size() != 1) {
      tokens.report(SyntaxErrors.fieldArity(tokens.from(opening)));
      throw new Abandoned();
    }
    TypeExpr type = resultAndClauses(header);
    Expr.Block defaultValue = contribution == Contribution.SIGNATURE ? null : fieldDefault();
    if (defaultValue != null && !tokens.isCecil()) {
      tokens.accept(TokenKind.SEMICOLON);
    } else {
      tokens.semicolon("declaration");
    }
    return new Decl.Field(
        header.build(),
        contribution,
        header.setterPrivacy,
        isShared,
        isMutable,
        name,
        formals.getFirst(),
        type,
        defaultValue);
  }

  private Contribution fieldKind(Token keyword) {
    if (acceptBeforeName("method")) {
      Contribution contribution =
          acceptBeforeName("signature") ? Contribution.METHOD_AND_SIGNATURE : Contribution.METHOD;
      return only(Dialect.DIESEL, DialectMistake.FIELD_METHOD, keyword, contribution);
    }
    if (acceptBeforeName("implementation")) {
      return only(Dialect.CECIL, DialectMistake.FIELD_IMPLEMENTATION, keyword, Contribution.METHOD);
    }
    if (acceptBeforeName("signature")) {
      return only(Dialect.CECIL, DialectMistake.FIELD_SIGNATURE, keyword, Contribution.SIGNATURE);
    }
    return tokens.isCecil() ? Contribution.METHOD_AND_SIGNATURE : Contribution.FUNCTION;
  }

  private Expr.@Nullable Block fieldDefault() {
    if (tokens.at(tokens.isCecil() ? TokenKind.LEFT_BRACE : TokenKind.ASSIGN)) {
      throw tokens.fail(
          (tokens.isCecil() ? DialectMistake.BRACED_DEFAULT : DialectMistake.ASSIGNED_DEFAULT)
              .at(tokens.here()));
    }
    if (tokens.accept(TokenKind.ASSIGN)) {
      Expr value = parser.expressions.expression();
      return new Expr.Block(List.of(value), value.span());
    }
    return tokens.at(TokenKind.LEFT_BRACE) ? parser.items.block() : null;
  }
}
