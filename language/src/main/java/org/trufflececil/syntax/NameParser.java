package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;

/** Names and operators, with their module qualifiers and type arguments. */
final class NameParser {
  private final Parser parser;
  private final Tokens tokens;

  NameParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** The distance to the last token of the name, perhaps qualified, that starts at a distance. */
  int skipQualifiers(int ahead) {
    int at = tokens.at(ahead, TokenKind.DOLLAR) ? ahead + 1 : ahead;
    while (isQualifier(at)) {
      at += 2;
    }
    return at;
  }

  /** In {@code isa $A} the dollar belongs to the name that it touches, and starts at the root. */
  boolean isQualifier(int ahead) {
    Token dollar = tokens.peek(ahead + 1);
    return dollar.kind() == TokenKind.DOLLAR
        && tokens.at(ahead, TokenKind.NAME)
        && (tokens.peek(ahead).end() == dollar.start()
            || dollar.end() != tokens.peek(ahead + 2).start());
  }

  /** Whether a name, perhaps qualified, starts right after the word at the parser's place. */
  boolean followsWord() {
    return !isQualifier(0) && tokens.at(skipQualifiers(1), TokenKind.NAME);
  }

  boolean atOperator() {
    return tokens.at(skipQualifiers(0), TokenKind.OPERATOR);
  }

  Name simple(String what) {
    Token token = tokens.expect(TokenKind.NAME, what);
    return Name.simple(token.text(), tokens.span(token));
  }

  Name qualified(String what) {
    return qualified(TokenKind.NAME, what);
  }

  private Name qualified(TokenKind kind, String what) {
    Token first = tokens.peek();
    boolean rooted = tokens.accept(TokenKind.DOLLAR);
    List<String> modules = isQualifier(0) ? qualifiers() : List.of();
    String text = tokens.expect(kind, what).text();
    return new Name(rooted, modules, text, tokens.from(first));
  }

  private List<String> qualifiers() {
    List<String> modules = new ArrayList<>();
    while (isQualifier(0)) {
      tokens.enter();
      modules.add(tokens.next().text());
      tokens.next();
    }
    modules.forEach(module -> tokens.leave());
    return List.copyOf(modules);
  }

  /** The name or operator of a function. */
  Name function() {
    return qualified(atOperator() ? TokenKind.OPERATOR : TokenKind.NAME, "a function's name");
  }

  Reference reference(String what) {
    Token first = tokens.peek();
    return withTypeArguments(qualified(what), first);
  }

  List<Reference> references(String what) {
    List<Reference> references = new ArrayList<>();
    do {
      references.add(reference(what));
    } while (tokens.accept(TokenKind.COMMA));
    return List.copyOf(references);
  }

  Reference functionReference() {
    Token first = tokens.peek();
    return withTypeArguments(function(), first);
  }

  /** An operator in an expression, where brackets after it are more often a vector than types. */
  Reference operator() {
    Token first = tokens.peek();
    Name name = qualified(TokenKind.OPERATOR, "an operator");
    return atTypeArgumentsBeforeOperand() ? withTypeArguments(name, first) : Reference.to(name);
  }

  private boolean atTypeArgumentsBeforeOperand() {
    int after = tokens.afterGroup(0);
    if (!tokens.at(TokenKind.LEFT_BRACKET) || after <= 2 || tokens.peek(after).startsLine()) {
      return false;
    }
    return switch (tokens.peek(after).kind()) {
      case NAME, DOLLAR -> tokens.at(skipQualifiers(after), TokenKind.NAME);
      case LITERAL, LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE -> true;
      default -> false;
    };
  }

  private Reference withTypeArguments(Name name, Token first) {
    if (!tokens.at(TokenKind.LEFT_BRACKET)) {
      return Reference.to(name);
    }
    Token opening = tokens.next();
    List<TypeExpr> arguments = new ArrayList<>();
    do {
      arguments.add(parser.types.type());
    } while (tokens.accept(TokenKind.COMMA));
    tokens.closeList(opening);
    return new Reference(name, List.copyOf(arguments), tokens.from(first));
  }
}
