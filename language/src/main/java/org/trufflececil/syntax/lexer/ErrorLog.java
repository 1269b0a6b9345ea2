package org.trufflececil.syntax.lexer;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TokenErrors;

/** The errors found in one source so far. */
public final class ErrorLog {
  private record Entry(int offset, Diagnostic diagnostic, boolean needsMoreInput) {}

  private final Source source;
  private final List<Entry> entries = new ArrayList<>();
  private int trustedUpTo = Integer.MAX_VALUE;

  public ErrorLog(Source source) {
    this.source = source;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Records an error; once there are more than a report shows, gives up on the source. */
  public void add(Diagnostic error) {
    add(offsetOf(error), error, false);
  }

  /** Records an error that only says that the input ended too early. */
  public void addAtEnd(Diagnostic error) {
    add(source.getLength(), error, true);
  }

  private void add(int offset, Diagnostic error, boolean needsMoreInput) {
    if (offset > trustedUpTo || (!entries.isEmpty() && entries.getLast().offset() == offset)) {
      return;
    }
    entries.add(new Entry(offset, error, needsMoreInput));
    if (entries.size() > Limits.REPORTED_ERRORS) {
      throw failure();
    }
  }

  /** Records an error after which the text was misread, so that later errors mean nothing. */
  void addLast(Diagnostic error, boolean needsMoreInput) {
    int offset = offsetOf(error);
    entries.removeIf(entry -> entry.offset() >= offset);
    add(offset, error, needsMoreInput);
    trustedUpTo = offset - 1;
  }

  /** Records an error that ends the parse at once. */
  public CompileError fatal(Diagnostic error) {
    entries.add(new Entry(offsetOf(error), error, false));
    return failure();
  }

  /** All the errors in textual order, or just one if the source is not text at all. */
  public CompileError failure() {
    int zero = source.getCharacters().toString().indexOf('\0');
    if (zero >= 0) {
      return new CompileError(TokenErrors.binaryFile(new Span(source, zero, zero + 1)));
    }
    entries.sort(Comparator.comparingInt(Entry::offset));
    return new CompileError(
        entries.stream().map(Entry::diagnostic).toList(), entries.getFirst().needsMoreInput());
  }

  private static int offsetOf(Diagnostic error) {
    return requireNonNull(error.span()).start();
  }
}
