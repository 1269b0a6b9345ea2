package org.trufflececil.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.DialectMistake;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Header;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;

/** Tells declarations from statements, reads their prefixes, and parses the smallest kinds. */
final class DeclarationParser {
  private final Parser parser;
  private final Tokens tokens;

  DeclarationParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** A keyword starts a declaration only if what follows it could not go on as an expression. */
  boolean atDeclaration() {
    if (!tokens.at(TokenKind.NAME)) {
      return tokens.at(TokenKind.LEFT_PRAGMA);
    }
    return switch (tokens.peek().text()) {
      case "fun", "method", "signature", "implementation" ->
          endsExpression() || atOperatorDeclaration();
      case "precedence" -> endsExpression() || tokens.at(1, TokenKind.OPERATOR);
      case "object", "representation", "abstract", "template", "concrete", "dynamic" ->
          endsExpression() && !parser.classes.atObjectExpression(0);
      case "public",
          "protected",
          "private",
          "forall",
          "let",
          "var",
          "shared",
          "field",
          "class",
          "type",
          "predicate",
          "extend",
          "disjoint",
          "cover",
          "divide",
          "synonym",
          "module",
          "import",
          "extends",
          "friend",
          "include",
          "prim" ->
          endsExpression();
      default -> false;
    };
  }

  private boolean endsExpression() {
    return switch (tokens.peek(1).kind()) {
      case NAME, LITERAL, LEFT_BRACE, BACKQUOTE -> true;
      case DOLLAR -> !parser.names.isQualifier(0);
      default -> false;
    };
  }

  private boolean atOperatorDeclaration() {
    return tokens.at(1, TokenKind.OPERATOR)
        && (tokens.at(2, TokenKind.LEFT_PAREN) || tokens.at(2, TokenKind.LEFT_BRACKET));
  }

  Decl declaration(Place place) {
    HeaderBuilder header = new HeaderBuilder(tokens);
    if (tokens.at(TokenKind.LEFT_PRAGMA)) {
      return pragmaDeclaration(header, place);
    }
    Token forall = tokens.acceptWord("forall") ? header.first : null;
    if (forall != null) {
      parser.generics.forall(header);
    }
    Token privacy = privacy(header);
    Token keyword = tokens.peek();
    if (keyword.kind() != TokenKind.NAME) {
      throw tokens.expected("a declaration");
    }
    DeclarationRules.check(tokens, place, forall, privacy);
    return switch (keyword.text()) {
      case "let" -> let(header);
      case "var", "shared", "field" ->
          atVariableWithoutLet() ? variableWithoutLet() : parser.functions.field(header);
      case "fun", "method", "signature", "implementation" -> parser.functions.callable(header);
      case "class",
          "object",
          "representation",
          "type",
          "predicate",
          "abstract",
          "template",
          "concrete",
          "dynamic" ->
          parser.classes.declaration(header);
      case "prim" ->
          tokens.peek(1).isWord("class") ? parser.classes.declaration(header) : primitive(header);
      case "extend" ->
          parser.modules.atExtension()
              ? parser.modules.module(header)
              : parser.classes.extension(header);
      case "disjoint", "cover", "divide" -> partition(header);
      case "synonym" -> synonym(header);
      case "precedence" -> new PrecedenceParser(parser).declaration(header);
      case "module" -> parser.modules.module(header);
      case "import", "extends" -> parser.modules.importDeclaration(header);
      case "friend" -> parser.modules.friend(header);
      case "include" -> parser.modules.include(header);
      default -> throw tokens.expected("a declaration");
    };
  }

  /**
   * Reads {@code public}, or a field's {@code public get private put}, and gives its first token.
   */
  private @Nullable Token privacy(HeaderBuilder header) {
    Token first = tokens.peek();
    Privacy privacy = acceptPrivacy();
    if (privacy == null) {
      return null;
    }
    header.statesPrivacy = true;
    if (acceptSetter()) {
      header.setterPrivacy = privacy;
    } else if (tokens.acceptWord("get")) {
      header.privacy = privacy;
      Privacy setter = acceptPrivacy();
      if (setter != null && !acceptSetter()) {
        throw tokens.expected("`put`");
      }
      header.setterPrivacy = setter == null ? header.setterPrivacy : setter;
    } else {
      header.privacy = privacy;
      header.setterPrivacy = privacy;
      return first;
    }
    if (!tokens.atWord("var") && !tokens.atWord("shared") && !tokens.atWord("field")) {
      throw tokens.expected("a field declaration");
    }
    return first;
  }

  @Nullable Privacy acceptPrivacy() {
    if (tokens.acceptWord("public")) {
      return Privacy.PUBLIC;
    }
    if (tokens.acceptWord("protected")) {
      return Privacy.PROTECTED;
    }
    return tokens.acceptWord("private") ? Privacy.PRIVATE : null;
  }

  private boolean acceptSetter() {
    return tokens.acceptWord("put") || (tokens.isCecil() && tokens.acceptWord("set"));
  }

  void pragmas(HeaderBuilder header) {
    while (tokens.at(TokenKind.LEFT_PRAGMA)) {
      parser.expressions.list(tokens.next(), header.pragmas);
    }
  }

  /** The pragmas and the semicolon that end a declaration; after a brace it needs none. */
  Header finish(HeaderBuilder header) {
    boolean afterBrace = tokens.at(-1, TokenKind.RIGHT_BRACE);
    if (!afterBrace || !tokens.peek().startsLine()) {
      pragmas(header);
    }
    if (afterBrace) {
      tokens.accept(TokenKind.SEMICOLON);
    } else {
      tokens.semicolon("declaration");
    }
    return header.build();
  }

  private Decl pragmaDeclaration(HeaderBuilder header, Place place) {
    if (place == Place.BODY) {
      tokens.report(SyntaxErrors.pragmaInBody(tokens.here()));
    }
    pragmas(header);
    tokens.accept(TokenKind.SEMICOLON);
    return new Decl.Directive(header.build());
  }

  private Decl primitive(HeaderBuilder header) {
    parser.functions.primitiveBindings();
    return new Decl.Directive(finish(header));
  }

  private Decl let(HeaderBuilder header) {
    tokens.next();
    boolean isMutable = tokens.acceptModifier("var");
    Name name = parser.names.simple("a variable's name");
    TypeExpr type = parser.types.annotation();
    pragmas(header);
    tokens.expect(TokenKind.ASSIGN, "`:=` and an initial value");
    Expr value = parser.expressions.expression();
    parser.items.semicolonUnlessLast("declaration");
    return new Decl.Let(header.build(), name, isMutable, type, value);
  }

  private boolean atVariableWithoutLet() {
    Token next = tokens.peek(1);
    return tokens.atWord("var")
        && next.kind() == TokenKind.NAME
        && !tokens.at(2, TokenKind.NAME)
        && !tokens.at(2, TokenKind.LEFT_PAREN)
        && !next.isWord("field");
  }

  private Decl variableWithoutLet() {
    throw tokens.fail(SyntaxErrors.missingLet(tokens.here(), tokens.peek(1).text()));
  }

  private Decl synonym(HeaderBuilder header) {
    if (tokens.isCecil()) {
      throw tokens.fail(DialectMistake.SYNONYM.at(tokens.here()));
    }
    tokens.next();
    Name name = parser.names.simple("the synonym's name");
    parser.generics.explicitParameters(header);
    if (!tokens.acceptTypeOperator("=")) {
      throw tokens.fail(SyntaxErrors.expected("`=` and a type", tokens.here()));
    }
    TypeExpr type = parser.types.type();
    parser.generics.where(header);
    return new Decl.Synonym(finish(header), name, type);
  }

  private Decl partition(HeaderBuilder header) {
    Token keyword = tokens.next();
    Reference whole = null;
    if (!keyword.isWord("disjoint")) {
      whole = parser.names.reference("a class");
      tokens.expectWord(keyword.isWord("cover") ? "by" : "into");
    }
    List<Reference> parts = parser.names.references("a class");
    return new Decl.Partition(finish(header), whole, parts, !keyword.isWord("cover"));
  }
}
