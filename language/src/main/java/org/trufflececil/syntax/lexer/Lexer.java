package org.trufflececil.syntax.lexer;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.diagnostics.TokenErrors;
import org.trufflececil.syntax.tree.Dialect;

/** Cuts a source into tokens, always taking the longest one. */
public final class Lexer {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** Editors of the DOS era ended a file with this character. */
  private static final char CONTROL_Z = '\u001A';

  private final Cursor cursor;
  private final boolean cecil;
  private final ErrorLog errors;
  private final NumberScanner numbers;
  private final QuoteScanner quotes;
  private final List<Token> tokens = new ArrayList<>();
  private int lineStart;
  private boolean lineHasToken;
  private int start;
  private int openBrackets;

  private Lexer(Source source, Dialect dialect, ErrorLog errors) {
    this.cursor = new Cursor(source);
    this.cecil = dialect == Dialect.CECIL;
    this.errors = errors;
    this.numbers = new NumberScanner(cursor, cecil, errors);
    this.quotes = new QuoteScanner(cursor, cecil, errors);
  }

  /** The tokens, of which the last is {@link TokenKind#END}. Errors go to the log. */
  public static Token[] tokenize(Source source, Dialect dialect, ErrorLog errors) {
    if (source.getLength() > Limits.SOURCE_LENGTH) {
      throw errors.fatal(TokenErrors.sourceTooLong(new Span(source, 0, 0)));
    }
    return new Lexer(source, dialect, errors).scanAll();
  }

  private Token[] scanAll() {
    if (cursor.peek() == BYTE_ORDER_MARK) {
      lineStart = ++cursor.position;
    }
    if (cursor.at("#!")) {
      cursor.skipToLineEnd();
    }
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      start = cursor.position;
      scan(next);
    }
    // Errors at the end of the input point just after the last token, not at trailing comments.
    int end = tokens.isEmpty() ? 0 : tokens.getLast().end();
    tokens.add(new Token(TokenKind.END, "", end, end, 0));
    return tokens.toArray(new Token[0]);
  }

  private void scan(int next) {
    switch (next) {
      case ' ', '\t', '\f' -> cursor.position++;
      case '\n', '\r' -> {
        lineStart = ++cursor.position;
        lineHasToken = false;
      }
      case '(' -> scanParenthesis();
      case ')' -> bracket(TokenKind.RIGHT_PAREN);
      case '[' -> bracket(TokenKind.LEFT_BRACKET);
      case ']' -> bracket(TokenKind.RIGHT_BRACKET);
      case '{' -> scanBrace();
      case '}' -> bracket(TokenKind.RIGHT_BRACE);
      case ',' -> symbol(TokenKind.COMMA);
      case ';' -> symbol(TokenKind.SEMICOLON);
      case '.' -> symbol(TokenKind.DOT);
      case '@' -> symbol(TokenKind.AT);
      case '`' -> symbol(TokenKind.BACKQUOTE);
      case ':' -> symbol(cursor.peek(1) == '=' ? TokenKind.ASSIGN : TokenKind.COLON);
      case '"' -> add(TokenKind.LITERAL, quotes.string());
      case '\'' -> add(TokenKind.LITERAL, quotes.character());
      case '_' -> scanEscapedWord();
      default -> scanOther(next);
    }
  }

  private void scanOther(int next) {
    if (Cursor.isLetter(next)) {
      add(TokenKind.NAME, word());
    } else if (Cursor.isDigit(next)) {
      add(TokenKind.LITERAL, numbers.number());
    } else if (next == '-' && cursor.peek(1) == '-') {
      cursor.skipToLineEnd();
    } else if (next == '*' && cursor.at("**)")) {
      bracket(TokenKind.RIGHT_PRAGMA);
    } else if (next == '$' && (!cecil || standsBetweenNames())) {
      symbol(TokenKind.DOLLAR);
    } else if (isPunctuation(next)) {
      add(TokenKind.OPERATOR, word());
    } else {
      scanStrayCharacter();
    }
  }

  private boolean standsBetweenNames() {
    return kindBack(1) == TokenKind.NAME
        && tokens.getLast().end() == start
        && Cursor.isLetter(cursor.peek(1));
  }

  /** A leading underscore makes an operator of a name, and a name of an operator. */
  private void scanEscapedWord() {
    while (cursor.peek() == '_') {
      cursor.position++;
    }
    boolean letter = Cursor.isLetter(cursor.peek());
    if (letter || isPunctuation(cursor.peek())) {
      add(letter ? TokenKind.OPERATOR : TokenKind.NAME, word().substring(1));
    } else {
      errors.add(TokenErrors.loneUnderscore(cursor.spanFrom(start)));
      add(TokenKind.ERROR, "");
    }
  }

  /** Runs of letters and digits, or of punctuation, joined by underscores. */
  private String word() {
    boolean joined = true;
    while (joined) {
      if (isPunctuation(cursor.peek())) {
        while (isPunctuation(cursor.peek()) && !(cursor.peek() == '*' && cursor.at("**)"))) {
          cursor.position++;
        }
      } else {
        while (Cursor.isLetter(cursor.peek()) || Cursor.isDigit(cursor.peek())) {
          cursor.position++;
        }
      }
      joined = cursor.peek() == '_';
      while (cursor.peek() == '_') {
        cursor.position++;
      }
    }
    return cursor.textFrom(start);
  }

  private boolean isPunctuation(int character) {
    return switch (character) {
      case '!', '#', '%', '^', '&', '*', '-', '+', '=', '<', '>', '/', '?', '~', '\\', '|' -> true;
      case '$' -> cecil;
      default -> false;
    };
  }

  private void scanParenthesis() {
    if (cursor.peek(1) == '-' && cursor.peek(2) == '-') {
      skipBracketedComment();
    } else {
      bracket(
          cursor.peek(1) == '*' && cursor.peek(2) == '*'
              ? TokenKind.LEFT_PRAGMA
              : TokenKind.LEFT_PAREN);
    }
  }

  private void skipBracketedComment() {
    if (!skipNested("(--", "--)")) {
      errors.addLast(TokenErrors.unterminatedComment(cursor.span(start, start + 3)), true);
      add(TokenKind.ERROR, "");
    }
  }

  private void scanBrace() {
    if (!followsPrimitiveLanguage()) {
      bracket(TokenKind.LEFT_BRACE);
    } else if (skipNested("{", "}")) {
      String code = cursor.textFrom(start + 1);
      add(TokenKind.FOREIGN_CODE, code.substring(0, code.length() - 1));
    } else {
      errors.addLast(TokenErrors.unterminatedPrimitive(cursor.span(start, start + 1)), true);
      add(TokenKind.ERROR, "");
    }
  }

  /** Whether the last token is a language's name after {@code prim} or after another binding. */
  private boolean followsPrimitiveLanguage() {
    if (kindBack(1) != TokenKind.NAME || tokens.size() < 2) {
      return false;
    }
    Token before = tokens.get(tokens.size() - 2);
    return before.isWord("prim")
        || before.kind() == TokenKind.FOREIGN_CODE
        || (before.isString() && kindBack(3) == TokenKind.COLON);
  }

  private TokenKind kindBack(int count) {
    return count <= tokens.size() ? tokens.get(tokens.size() - count).kind() : TokenKind.END;
  }

  /** Skips from an opening to its closing, and tells whether there was one. */
  private boolean skipNested(String opening, String closing) {
    int depth = 0;
    do {
      if (cursor.at(opening)) {
        depth++;
        cursor.position += opening.length();
      } else if (cursor.at(closing)) {
        depth--;
        cursor.position += closing.length();
      } else if (cursor.peek() == Cursor.END) {
        return false;
      } else {
        cursor.position++;
      }
    } while (depth > 0);
    return true;
  }

  private void scanStrayCharacter() {
    int character = cursor.takeCodePoint();
    if (character == CONTROL_Z && cursor.peek() == Cursor.END) {
      return;
    }
    if (QuoteScanner.isCurly(character)) {
      quotes.skipCurlyQuoted(character);
      add(TokenKind.ERROR, "");
    } else if (Character.isSpaceChar(character)
        || Character.getType(character) == Character.FORMAT) {
      errors.add(TokenErrors.strangeSpace(cursor.spanFrom(start), character));
      while (cursor.peek() == character) {
        cursor.position++;
      }
    } else {
      errors.add(TokenErrors.unexpectedCharacter(cursor.spanFrom(start), character));
      while (cursor.peek() != Cursor.END && Character.isLetter(cursor.peek())) {
        cursor.position++;
      }
      add(TokenKind.ERROR, "");
    }
  }

  private void bracket(TokenKind kind) {
    symbol(kind);
    openBrackets = kind.opens() ? openBrackets + 1 : Math.max(0, openBrackets - 1);
    if (openBrackets > Limits.NESTING) {
      throw errors.fatal(SyntaxErrors.nestedTooDeeply(cursor.spanFrom(start)));
    }
  }

  private void symbol(TokenKind kind) {
    cursor.position += kind.spelling().length();
    add(kind, kind.spelling());
  }

  /** Adds the token that ends at the cursor; a literal with no value has been reported. */
  private void add(TokenKind kind, @Nullable Object value) {
    int indent = lineHasToken ? -1 : start - lineStart;
    tokens.add(
        new Token(
            value == null ? TokenKind.ERROR : kind,
            value == null ? "" : value,
            start,
            cursor.position,
            indent));
    lineHasToken = true;
  }
}
