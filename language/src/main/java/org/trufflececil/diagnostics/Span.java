package org.trufflececil.diagnostics;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;

/** A stretch of source text, from the character at {@code start} to just before {@code end}. */
public record Span(Source source, int start, int end) {
  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  public String text() {
    return source.getCharacters().subSequence(start, end).toString();
  }

  public SourceSection section() {
    return source.createSection(start, end - start);
  }

  /** Where the span starts, as {@code file:line:column}. */
  public String place() {
    return source.getName() + ":" + line() + ":" + column();
  }

  public int line() {
    return source.getLineNumber(start);
  }

  /** Counts code points from 1; a tab is one of them. */
  public int column() {
    return Character.codePointCount(source.getCharacters(), lineStart(), start) + 1;
  }

  /** The offset of the line on which the span starts. */
  public int lineStart() {
    CharSequence text = source.getCharacters();
    int at = start;
    while (at > 0 && !isLineBreak(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** The offset just after the last character of the line on which the span starts. */
  public int lineEnd() {
    CharSequence text = source.getCharacters();
    int at = start;
    while (at < text.length() && !isLineBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isLineBreak(char character) {
    return character == '\n' || character == '\r';
  }
}
