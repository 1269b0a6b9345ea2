package org.trufflececil.tools.repl;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Dialect;

/** Says what each character of an entry is part of, by a letter, for a terminal to colour it. */
final class Styles {
  private static final char PLAIN = ' ';
  private static final char KEYWORD = 'k';
  private static final char STRING = 's';
  private static final char NUMBER = 'n';
  private static final char COMMENT = 'c';

  private static final Set<String> KEYWORDS =
      Set.of(
          """
          abstract class concrete cover disjoint divide extend extends field forall friend fun \
          implementation import include inherits isa let method module new object precedence \
          predicate prim private protected public representation resend shared signature \
          subtypes synonym template type var when where\
          """
              .split(" ", -1));

  private Styles() {}

  static String of(String text, Dialect dialect) {
    char[] styles = new char[text.length()];
    Arrays.fill(styles, PLAIN);
    if (CommandLine.isCommand(text)) {
      int start = text.indexOf(':');
      int end = text.indexOf(' ', start);
      Arrays.fill(styles, start, end < 0 ? text.length() : end, KEYWORD);
      return new String(styles);
    }
    List<Token> tokens = Scanned.of(text, dialect).tokens();
    int end = 0;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      markComment(text, styles, end, token.start());
      end = token.end();
      boolean isSent =
          (index > 0 && tokens.get(index - 1).kind() == TokenKind.DOT)
              || (text.startsWith("(", end) && !token.isWord("resend"));
      Arrays.fill(styles, token.start(), end, styleOf(token, text.charAt(token.start()), isSent));
    }
    markComment(text, styles, end, text.length());
    return new String(styles);
  }

  /** Whatever stands between two tokens is a comment. */
  private static void markComment(String text, char[] styles, int from, int to) {
    if (text.substring(from, to).contains("--")) {
      Arrays.fill(styles, from, to, COMMENT);
    }
  }

  private static char styleOf(Token token, char first, boolean isSent) {
    boolean isQuoted = first == '"' || first == '\'';
    return switch (token.kind()) {
      case NAME -> !isSent && KEYWORDS.contains(token.text()) ? KEYWORD : PLAIN;
      case LITERAL -> isQuoted ? STRING : NUMBER;
      case ERROR -> isQuoted ? STRING : first == '(' ? COMMENT : PLAIN;
      default -> PLAIN;
    };
  }
}
