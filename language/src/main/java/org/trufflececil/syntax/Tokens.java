package org.trufflececil.syntax;

import com.oracle.truffle.api.source.Source;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.ErrorLog;
import org.trufflececil.syntax.lexer.Lexer;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Dialect;

/** The tokens of a source and the parser's place among them. The parser never moves back. */
final class Tokens {
  private final Source source;
  private final Dialect dialect;
  private final ErrorLog errors;
  private final Token[] tokens;
  private final Brackets brackets;
  private int index;
  private int lastEnd;
  private int depth;

  Tokens(Source source, Dialect dialect, ErrorLog errors) {
    this.source = source;
    this.dialect = dialect;
    this.errors = errors;
    this.tokens = Lexer.tokenize(source, dialect, errors);
    this.brackets = new Brackets(tokens);
  }

  Dialect dialect() {
    return dialect;
  }

  boolean isCecil() {
    return dialect == Dialect.CECIL;
  }

  boolean bracketsBalance() {
    return brackets.areBalanced();
  }

  boolean hasErrors() {
    return !errors.isEmpty();
  }

  int index() {
    return index;
  }

  Token peek() {
    return tokens[index];
  }

  /** The token at a distance, which may be negative; outside the source it is the end token. */
  Token peek(int ahead) {
    int at = index + ahead;
    return tokens[at >= 0 && at < tokens.length ? at : tokens.length - 1];
  }

  /** The distance to what follows the token at a distance, with the whole group that it opens. */
  int afterGroup(int ahead) {
    return brackets.after(Math.min(index + ahead, tokens.length - 1)) - index;
  }

  boolean at(TokenKind kind) {
    return tokens[index].kind() == kind;
  }

  boolean at(int ahead, TokenKind kind) {
    return peek(ahead).kind() == kind;
  }

  boolean atWord(String word) {
    return tokens[index].isWord(word);
  }

  Token next() {
    Token token = tokens[index];
    lastEnd = token.end();
    if (index < tokens.length - 1) {
      index++;
    }
    return token;
  }

  boolean accept(TokenKind kind) {
    return skipIf(at(kind));
  }

  boolean acceptWord(String word) {
    return skipIf(atWord(word));
  }

  /** Accepts a word that is a keyword only if a name follows it. */
  boolean acceptModifier(String word) {
    return skipIf(atWord(word) && at(1, TokenKind.NAME));
  }

  boolean skipIf(boolean condition) {
    if (condition) {
      next();
    }
    return condition;
  }

  /**
   * Accepts an operator of the type syntax, also where it touches the {@code &} of a closure type.
   */
  boolean acceptTypeOperator(String operator) {
    Token token = peek();
    if (token.kind() != TokenKind.OPERATOR || !token.text().startsWith(operator)) {
      return false;
    }
    if (token.text().length() == operator.length() + 1 && token.text().endsWith("&")) {
      lastEnd = token.end() - 1;
      tokens[index] = new Token(TokenKind.OPERATOR, "&", lastEnd, token.end(), -1);
      return true;
    }
    return skipIf(token.text().equals(operator));
  }

  Token expect(TokenKind kind, String what) {
    if (!at(kind)) {
      throw expected(what);
    }
    return next();
  }

  void expectWord(String word) {
    if (!acceptWord(word)) {
      throw expected("`" + word + "`");
    }
  }

  /** Consumes the closing bracket of a list whose elements are separated by commas. */
  void closeList(Token opening) {
    if (!accept(opening.kind().closer())) {
      throw notClosed(opening, "`,` or ");
    }
  }

  void close(Token opening) {
    if (!accept(opening.kind().closer())) {
      throw notClosed(opening, "");
    }
  }

  private Abandoned notClosed(Token opening, String alternative) {
    String closing = opening.kind().closer().spelling();
    if (at(TokenKind.END)) {
      return fail(SyntaxErrors.unclosed(span(opening), closing));
    }
    Diagnostic error = unexpected(alternative + "`" + closing + "`");
    return fail(bracketsBalance() ? error : SyntaxErrors.stillOpen(error, span(opening)));
  }

  /** Consumes a {@code ;}. If it is only missing at the end of a line, reports that and goes on. */
  void semicolon(String construct) {
    if (accept(TokenKind.SEMICOLON)) {
      return;
    }
    Diagnostic missing = SyntaxErrors.missingSemicolon(span(lastEnd, lastEnd), construct);
    if (at(TokenKind.END)) {
      throw fail(missing);
    }
    if (!peek().startsLine() || !at(TokenKind.NAME) || Hints.explainsLineEnd(this)) {
      throw expected("`;`");
    }
    report(missing);
  }

  Span here() {
    return span(peek());
  }

  Span span(Token token) {
    return span(token.start(), token.end());
  }

  Span span(int start, int end) {
    return new Span(source, start, end);
  }

  /** From a token to the last one consumed. */
  Span from(Token first) {
    return span(first.start(), lastEnd);
  }

  /** Counts a level of nesting that has no brackets, which the lexer would have counted. */
  void enter() {
    if (++depth > Limits.NESTING) {
      throw errors.fatal(SyntaxErrors.nestedTooDeeply(here()));
    }
  }

  void leave() {
    depth--;
  }

  int depth() {
    return depth;
  }

  /** Goes on after an error, some tokens ahead and at the nesting depth that held before it. */
  void resume(int ahead, int formerDepth) {
    index = Math.min(index + ahead, tokens.length - 1);
    depth = formerDepth;
  }

  void checkChain(int length) {
    if (length > Limits.CHAIN_LENGTH) {
      throw errors.fatal(SyntaxErrors.chainTooLong(here()));
    }
  }

  /** Records an error after which the parse can go straight on. */
  void report(Diagnostic error) {
    errors.add(error);
  }

  /** Records an error at the current token, unless the lexer has already complained of that. */
  Abandoned fail(Diagnostic error) {
    if (at(TokenKind.END)) {
      errors.addAtEnd(error);
    } else if (!at(TokenKind.ERROR)) {
      errors.add(error);
    }
    return new Abandoned();
  }

  Abandoned expected(String what) {
    return fail(unexpected(what));
  }

  private Diagnostic unexpected(String what) {
    return Hints.addTo(SyntaxErrors.expected(what, here()), this);
  }
}
