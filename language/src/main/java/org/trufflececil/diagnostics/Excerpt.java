package org.trufflececil.diagnostics;

/**
 * The first line of a span as a terminal shows it: tabs expanded, control characters replaced, and
 * the far ends of a very long line left out.
 *
 * @param markStart the terminal columns before the span
 * @param markWidth the terminal columns that the span covers, at least one
 */
record Excerpt(String text, int markStart, int markWidth) {
  private static final int TAB_STOP = 4;
  private static final int LONGEST_LINE = 160;
  private static final int KEPT_ON_EACH_SIDE = 60;
  private static final String GAP = "...";

  /** The first and last code points of the blocks whose characters take two columns. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x2614, 0x2615, 0x26A1, 0x26A1, 0x2705, 0x2705, 0x2728, 0x2728,
    0x274C, 0x274C, 0x2B50, 0x2B50, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF,
    0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0,
    0x1F7EB, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  static Excerpt of(Span span) {
    CharSequence source = span.source().getCharacters();
    int lineStart = span.lineStart();
    int lineEnd = span.lineEnd();
    int from = lineStart;
    int to = lineEnd;
    if (lineEnd - lineStart > LONGEST_LINE) {
      from = characterStart(source, Math.max(lineStart, span.start() - KEPT_ON_EACH_SIDE));
      to = characterStart(source, Math.min(lineEnd, span.start() + KEPT_ON_EACH_SIDE));
    }
    StringBuilder text = new StringBuilder(from > lineStart ? GAP : "");
    int column = text.length();
    int markStart = column;
    int markEnd = column;
    for (int at = from; at < to; ) {
      int character = Character.codePointAt(source, at);
      column += show(character, column, text);
      markStart = at < span.start() ? column : markStart;
      markEnd = at < span.end() ? column : markEnd;
      at += Character.charCount(character);
    }
    text.append(to < lineEnd ? GAP : "");
    return new Excerpt(
        text.toString().stripTrailing(), markStart, Math.max(1, markEnd - markStart));
  }

  private static int characterStart(CharSequence source, int at) {
    return at > 0 && at < source.length() && Character.isLowSurrogate(source.charAt(at))
        ? at - 1
        : at;
  }

  /** Appends a character, and gives the number of columns that it takes. */
  private static int show(int character, int column, StringBuilder text) {
    if (character == '\t' || character == '\f') {
      int blanks = character == '\f' ? 1 : TAB_STOP - column % TAB_STOP;
      text.append(" ".repeat(blanks));
      return blanks;
    }
    int type = Character.getType(character);
    if (type == Character.CONTROL || type == Character.SURROGATE) {
      text.append('\uFFFD');
      return 1;
    }
    text.appendCodePoint(character);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int i = 0; i < WIDE.length; i += 2) {
      if (character >= WIDE[i] && character <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
