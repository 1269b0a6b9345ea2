package org.trufflececil.syntax;

import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;

/** Pairs the brackets ahead of parsing, so that looking past a bracketed group takes one step. */
final class Brackets {
  private final int[] closings;
  private final boolean balanced;

  Brackets(Token[] tokens) {
    closings = new int[tokens.length];
    int[] open = new int[tokens.length];
    int depth = 0;
    boolean stray = false;
    for (int i = 0; i < tokens.length; i++) {
      closings[i] = i;
      TokenKind kind = tokens[i].kind();
      if (kind.opens()) {
        open[depth++] = i;
      } else if (kind.closes() && depth > 0 && tokens[open[depth - 1]].kind().closer() == kind) {
        closings[open[--depth]] = i;
      } else {
        stray |= kind.closes();
      }
    }
    balanced = depth == 0 && !stray;
  }

  /** The index after the group that a token opens, or after the token if it opens none. */
  int after(int index) {
    return closings[index] + 1;
  }

  boolean areBalanced() {
    return balanced;
  }
}
