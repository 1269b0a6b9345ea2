package org.trufflececil.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One error or warning: what is wrong, where, and what may help. */
public record Diagnostic(
    Severity severity, @Nullable Span span, String message, List<Note> notes, List<String> helps) {
  /** Whether the program may go on. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A related fact, with its own place if it has one. */
  public record Note(@Nullable Span span, String text) {}

  public static Diagnostic error(@Nullable Span span, String message) {
    return new Diagnostic(Severity.ERROR, span, message, List.of(), List.of());
  }

  public static Diagnostic warning(Span span, String message) {
    return new Diagnostic(Severity.WARNING, span, message, List.of(), List.of());
  }

  public Diagnostic at(@Nullable Span place) {
    return new Diagnostic(severity, place, message, notes, helps);
  }

  public Diagnostic note(@Nullable Span place, String text) {
    return new Diagnostic(severity, span, message, with(notes, new Note(place, text)), helps);
  }

  public Diagnostic help(String text) {
    return new Diagnostic(severity, span, message, notes, with(helps, text));
  }

  private static <T> List<T> with(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return List.copyOf(longer);
  }
}
