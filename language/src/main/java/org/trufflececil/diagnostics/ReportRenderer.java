package org.trufflececil.diagnostics;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;

/** Draws a diagnostic: its place and message, the source line, notes, helps and the guest stack. */
public final class ReportRenderer {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";
  private static final int GUTTER_WIDTH = 5;
  private static final int LONGEST_TEXT = 1000;

  private final StringBuilder out = new StringBuilder();
  private final boolean colour;

  private ReportRenderer(boolean colour) {
    this.colour = colour;
  }

  /** The whole report, ending with a newline. The stack has its innermost activation first. */
  @TruffleBoundary
  public static String render(Diagnostic diagnostic, List<StackLine> stack, boolean colour) {
    return new ReportRenderer(colour).draw(diagnostic, stack);
  }

  private String draw(Diagnostic diagnostic, List<StackLine> stack) {
    boolean isError = diagnostic.severity() == Diagnostic.Severity.ERROR;
    String accent = isError ? RED : YELLOW;
    Span span = diagnostic.span();
    if (span != null) {
      paint(BOLD, span.place() + ":").append(' ');
    }
    paint(accent, isError ? "error:" : "warning:").append(' ');
    paint(BOLD, clip(diagnostic.message())).append('\n');
    if (span != null) {
      drawExcerpt(span, accent);
    }
    for (Diagnostic.Note note : diagnostic.notes()) {
      paint(CYAN, "note:").append(' ');
      if (note.span() != null) {
        out.append(note.span().place()).append(": ");
      }
      out.append(clip(note.text())).append('\n');
    }
    for (String help : diagnostic.helps()) {
      paint(GREEN, "help:").append(' ').append(clip(help)).append('\n');
    }
    for (String line : FoldedStack.lines(stack)) {
      out.append("  ").append(line).append('\n');
    }
    return out.toString();
  }

  private void drawExcerpt(Span span, String accent) {
    Excerpt excerpt = Excerpt.of(span);
    String number = Integer.toString(span.line());
    int width = Math.max(GUTTER_WIDTH, number.length());
    paint(BLUE, " ".repeat(width - number.length()) + number + " |");
    out.append(excerpt.text().isEmpty() ? "" : " ").append(excerpt.text()).append('\n');
    paint(BLUE, " ".repeat(width) + " |").append(" ".repeat(1 + excerpt.markStart()));
    paint(accent, "^" + "~".repeat(excerpt.markWidth() - 1)).append('\n');
  }

  private StringBuilder paint(String style, String text) {
    return colour
        ? out.append("\033[").append(style).append('m').append(text).append("\033[0m")
        : out.append(text);
  }

  private static String clip(String text) {
    if (text.length() <= LONGEST_TEXT || text.codePointCount(0, text.length()) <= LONGEST_TEXT) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
  }
}
