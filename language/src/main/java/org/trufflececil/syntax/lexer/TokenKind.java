package org.trufflececil.syntax.lexer;

/** The classes of token. */
public enum TokenKind {
  NAME,
  OPERATOR,
  /** A number, character or string. */
  LITERAL,
  /** Another language's text between braces, in a {@code prim} body. */
  FOREIGN_CODE,
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  LEFT_PRAGMA("(**"),
  RIGHT_PRAGMA("**)"),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  ASSIGN(":="),
  DOT("."),
  AT("@"),
  DOLLAR("$"),
  BACKQUOTE("`"),
  /** Text that the lexer has already reported. */
  ERROR,
  END;

  private final String spelling;

  TokenKind() {
    this("");
  }

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** The text of a kind that has only one. */
  public String spelling() {
    return spelling;
  }

  public boolean opens() {
    return this == LEFT_PAREN || this == LEFT_BRACE || this == LEFT_BRACKET || this == LEFT_PRAGMA;
  }

  public boolean closes() {
    return this == RIGHT_PAREN
        || this == RIGHT_BRACE
        || this == RIGHT_BRACKET
        || this == RIGHT_PRAGMA;
  }

  /** The kind that closes this opening bracket. */
  public TokenKind closer() {
    return switch (this) {
      case LEFT_PAREN -> RIGHT_PAREN;
      case LEFT_BRACKET -> RIGHT_BRACKET;
      case LEFT_BRACE -> RIGHT_BRACE;
      case LEFT_PRAGMA -> RIGHT_PRAGMA;
      default -> throw new IllegalStateException(this + " opens nothing");
    };
  }
}
