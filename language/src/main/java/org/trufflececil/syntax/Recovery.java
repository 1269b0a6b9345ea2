package org.trufflececil.syntax;

import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;

/** Finds where the next declaration or statement starts after a syntax error. */
final class Recovery {
  private Recovery() {}

  /** Skips the rest of the item whose first token has the index {@code start}. */
  static void skipItem(Tokens tokens, int start, int depth) {
    int first = start - tokens.index();
    tokens.resume(
        tokens.bracketsBalance() ? itemEnd(tokens, first) : nextOuterLine(tokens, first), depth);
  }

  /**
   * Steps over whole bracketed groups to a semicolon, or to a line that is not indented further.
   */
  private static int itemEnd(Tokens tokens, int first) {
    int indent = tokens.peek(first).indent();
    for (int at = first; ; at = tokens.afterGroup(at)) {
      Token token = tokens.peek(at);
      if (token.kind() == TokenKind.END || token.kind().closes()) {
        return at;
      }
      if (at >= 0 && token.kind() == TokenKind.SEMICOLON) {
        return at + 1;
      }
      boolean afterBody = tokens.at(at - 1, TokenKind.RIGHT_BRACE);
      if (at >= 0 && at > first && startsItem(token) && (afterBody || token.indent() <= indent)) {
        return at;
      }
    }
  }

  private static int nextOuterLine(Tokens tokens, int first) {
    int at = Math.max(0, first + 1);
    while (!tokens.at(at, TokenKind.END)
        && !(startsItem(tokens.peek(at)) && tokens.peek(at).indent() == 0)) {
      at++;
    }
    return at;
  }

  private static boolean startsItem(Token token) {
    return token.startsLine() && token.kind() == TokenKind.NAME;
  }
}
