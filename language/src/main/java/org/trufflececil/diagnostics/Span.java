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
}
