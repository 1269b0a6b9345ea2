package org.trufflececil.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Suggestions;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.diagnostics.SyntaxErrors.Habit;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;

/** Guesses what was meant by an unexpected token, from the tokens around it. */
final class Hints {
  private static final List<String> KEYWORDS =
      List.of(
          "abstract",
          "class",
          "extend",
          "field",
          "import",
          "include",
          "isa",
          "let",
          "method",
          "module",
          "object",
          "precedence",
          "predicate",
          "private",
          "protected",
          "public",
          "signature",
          "when",
          "where",
          "below",
          "above",
          "left_associative",
          "right_associative",
          "non_associative");
  private static final List<String> FUNCTION_WORDS = List.of("def", "fn", "func", "function");
  private static final List<String> CONTROL_WORDS = List.of("if", "else", "for", "while");
  private static final int LONGEST_LOOK_BACK = 100;

  private Hints() {}

  static Diagnostic addTo(Diagnostic error, Tokens tokens) {
    Token previous = tokens.peek(-1);
    if (previous.isString() && tokens.span(previous).lineEnd() < previous.end()) {
      return SyntaxErrors.afterLongString(error, tokens.span(previous));
    }
    Habit habit = habit(tokens);
    if (habit != null) {
      return habit.explain(error);
    }
    Optional<String> keyword = keyword(tokens);
    return keyword.isPresent() ? SyntaxErrors.misspeltKeyword(error, keyword.get()) : error;
  }

  /** Whether the line just ended has a likelier fault than a missing semicolon. */
  static boolean explainsLineEnd(Tokens tokens) {
    return startsLikeComment(lineStart(tokens));
  }

  private static @Nullable Habit habit(Tokens tokens) {
    Token found = tokens.peek();
    Token previous = tokens.peek(-1);
    if (startsLikeComment(lineStart(tokens)) || startsLikeComment(found)) {
      return Habit.COMMENT;
    }
    if (previous.isWord("return")) {
      return Habit.RETURN;
    }
    if (isAmong(previous, CONTROL_WORDS) || found.isWord("else")) {
      return Habit.CONTROL;
    }
    if (previous.isOperator("++")) {
      return Habit.INCREMENT;
    }
    return switch (found.kind()) {
      case LEFT_BRACE ->
          previous.kind() == TokenKind.RIGHT_PAREN && isAmong(lineStart(tokens), CONTROL_WORDS)
              ? Habit.CONTROL
              : null;
      case LEFT_PAREN -> previous.kind().closes() ? Habit.CLOSURE_CALL : null;
      case LEFT_BRACKET -> previous.kind().closes() ? Habit.INDEX : null;
      case ASSIGN ->
          previous.kind() == TokenKind.NAME && !tokens.at(-2, TokenKind.LEFT_BRACE)
              ? Habit.NESTED_ASSIGNMENT
              : null;
      case DOT -> tokens.at(1, TokenKind.LITERAL) ? Habit.FRACTION : null;
      case OPERATOR -> operatorHabit(tokens);
      default -> habitBefore(tokens);
    };
  }

  private static @Nullable Habit operatorHabit(Tokens tokens) {
    if (tokens.peek().isOperator("=")) {
      return Habit.EQUALS;
    }
    return tokens.here().text().startsWith("_") ? Habit.UNDERSCORE : habitBefore(tokens);
  }

  private static @Nullable Habit habitBefore(Tokens tokens) {
    if (tokens.at(-1, TokenKind.COMMA) && tokens.peek().kind().closes()) {
      return Habit.TRAILING_COMMA;
    }
    if (tokens.at(-1, TokenKind.DOT) && tokens.peek(-2).value() instanceof Long) {
      return Habit.FRACTION;
    }
    boolean justAfterBracket =
        tokens.at(-1, TokenKind.LEFT_BRACKET)
            && tokens.at(-2, TokenKind.NAME)
            && tokens.at(TokenKind.LITERAL);
    boolean afterFirstName =
        tokens.at(-2, TokenKind.LEFT_BRACKET)
            && tokens.at(-3, TokenKind.NAME)
            && tokens.at(TokenKind.OPERATOR);
    return justAfterBracket || afterFirstName ? Habit.INDEX : null;
  }

  /** The keyword that the unexpected name, or the word that starts its statement, resembles. */
  private static Optional<String> keyword(Tokens tokens) {
    if (!tokens.at(TokenKind.NAME)) {
      return Optional.empty();
    }
    Token previous = tokens.peek(-1);
    if (isAmong(previous, FUNCTION_WORDS)) {
      return Optional.of(tokens.isCecil() ? "method" : "fun");
    }
    if (previous.isWord("const") || previous.isWord("val")) {
      return Optional.of("let");
    }
    if (tokens.atWord("extends")) {
      return Optional.of("isa");
    }
    Token suspect =
        previous.kind() == TokenKind.NAME && previous.startsLine() ? previous : tokens.peek();
    return KEYWORDS.contains(suspect.text())
        ? Optional.empty()
        : Suggestions.closest(suspect.text(), KEYWORDS);
  }

  /** The first token on the line of the last token consumed. */
  private static Token lineStart(Tokens tokens) {
    int back = 1;
    while (back < LONGEST_LOOK_BACK && !tokens.peek(-back).startsLine()) {
      back++;
    }
    return tokens.peek(-back);
  }

  private static boolean startsLikeComment(Token token) {
    return token.kind() == TokenKind.OPERATOR
        && (token.text().startsWith("//")
            || token.text().startsWith("/*")
            || token.text().startsWith("#"));
  }

  private static boolean isAmong(Token token, List<String> words) {
    return token.kind() == TokenKind.NAME && words.contains(token.text());
  }
}
