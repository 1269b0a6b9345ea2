package org.trufflececil.syntax.lexer;

/**
 * A token.
 *
 * @param value what a literal denotes, or the text of a name or operator without its escaping
 *     {@code _}
 * @param indent the characters before it on its line, or -1 if another token is among them
 */
public record Token(TokenKind kind, Object value, int start, int end, int indent) {
  public String text() {
    return (String) value;
  }

  public boolean startsLine() {
    return indent >= 0;
  }

  public boolean isWord(String word) {
    return kind == TokenKind.NAME && word.equals(value);
  }

  public boolean isOperator(String operator) {
    return kind == TokenKind.OPERATOR && operator.equals(value);
  }

  public boolean isString() {
    return kind == TokenKind.LITERAL && value instanceof String;
  }
}
