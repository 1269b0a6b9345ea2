package org.trufflececil.diagnostics;

import java.util.Locale;

/** The wording of errors in a source's characters, numbers, strings and comments. */
public final class TokenErrors {
  private TokenErrors() {}

  public static Diagnostic sourceTooLong(Span start) {
    return Diagnostic.error(
            start,
            "this source is longer than the limit of " + Limits.SOURCE_LENGTH + " characters")
        .help("split it into files, and `include` them");
  }

  public static Diagnostic binaryFile(Span firstZero) {
    return Diagnostic.error(firstZero, "this is a binary file, not a program: it has a zero byte");
  }

  public static Diagnostic unexpectedCharacter(Span span, int character) {
    Diagnostic error = Diagnostic.error(span, "unexpected character " + describe(character));
    if (Character.isLetterOrDigit(character)) {
      return error.help("names are made of the letters a to z and A to Z, digits and `_`");
    }
    if (Character.getType(character) == Character.DASH_PUNCTUATION || character == '\u2212') {
      return error.help("write `-` for a minus sign, and `--` to start a comment");
    }
    return error;
  }

  public static Diagnostic strangeSpace(Span span, int character) {
    return Diagnostic.error(span, "unexpected " + name(character) + " (" + code(character) + ")")
        .help(
            Character.isSpaceChar(character)
                ? "replace it with an ordinary space"
                : "it is invisible; delete it");
  }

  public static Diagnostic curlyQuote(Span span, int character, char straight) {
    return Diagnostic.error(span, "unexpected curly quote " + describe(character))
        .help("write a straight quote, `" + straight + "`, at both ends");
  }

  public static Diagnostic loneUnderscore(Span span) {
    return Diagnostic.error(span, "expected a name or an operator after `_`")
        .help(
            "a name starts with a letter; a formal that is not used can be just its type, as in `:int`");
  }

  public static Diagnostic unterminatedComment(Span opening) {
    return Diagnostic.error(opening, "unterminated comment")
        .help("close it with `--)`; these comments nest");
  }

  public static Diagnostic unterminatedString(Span quote) {
    return Diagnostic.error(quote, "unterminated string").help("close it with `\"`");
  }

  public static Diagnostic unterminatedPrimitive(Span brace) {
    return Diagnostic.error(brace, "unterminated primitive body")
        .help("close it with `}`; the braces inside it must balance");
  }

  public static Diagnostic unterminatedCharacter(Span quote) {
    return Diagnostic.error(quote, "unterminated character literal")
        .help(
            "a character is written 'x', and a type variable is introduced by a backquote, as in `T");
  }

  public static Diagnostic notOneCharacter(Span literal) {
    return Diagnostic.error(literal, "a character literal holds exactly one character")
        .help("write a string between double quotes");
  }

  public static Diagnostic unknownEscape(Span escape) {
    return Diagnostic.error(escape, "unknown escape `" + escape.text().strip() + "`")
        .help("write `\\\\` for a backslash; any Unicode character can stand in the text as it is");
  }

  public static Diagnostic escapeWithoutDigits(Span escape, int radix) {
    return Diagnostic.error(
        escape, "expected a base " + radix + " character code after `" + escape.text() + "`");
  }

  public static Diagnostic unfinishedLineBreak(Span backslash) {
    return Diagnostic.error(backslash, "expected a second `\\` where the string goes on")
        .help("to continue a string, end one line with `\\` and start the next with `\\`");
  }

  public static Diagnostic badRadix(Span number) {
    return Diagnostic.error(number, "the radix before `_` must be from 2 to 16")
        .help("`16_ff` is 255; the digits of a number cannot be grouped with `_`");
  }

  public static Diagnostic badDigit(Span digit, int radix) {
    return Diagnostic.error(digit, "`" + digit.text() + "` is not a digit in base " + radix);
  }

  public static Diagnostic malformedNumber(Span number) {
    return Diagnostic.error(
            number, "malformed number `" + SyntaxErrors.shorten(number.text()) + "`")
        .help(
            "numbers are written like `255`, `16_ff`, `1.5`, `1.5e3` and, in double precision, `1.5d`");
  }

  public static Diagnostic tooManyDigits(Span number) {
    return Diagnostic.error(
        number, "this number is longer than the limit of " + Limits.LITERAL_DIGITS + " digits");
  }

  public static Diagnostic singleFloatTooLarge(Span number) {
    return Diagnostic.error(number, "this number is too large for a single_float")
        .help("add the suffix `d` to make it a double_float");
  }

  public static Diagnostic doubleFloatTooLarge(Span number) {
    return Diagnostic.error(number, "this number is too large for a double_float");
  }

  private static String describe(int character) {
    int type = Character.getType(character);
    boolean visible =
        type != Character.CONTROL && type != Character.SURROGATE && type != Character.UNASSIGNED;
    return (visible ? "`" + Character.toString(character) + "` " : "")
        + "("
        + code(character)
        + ", "
        + name(character)
        + ")";
  }

  private static String name(int character) {
    String name = Character.getName(character);
    return name == null ? "unassigned" : name.toLowerCase(Locale.ROOT);
  }

  private static String code(int character) {
    return String.format(Locale.ROOT, "U+%04X", character);
  }
}
