package org.trufflececil.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lets independent steps go on after one fails, so that one report has the errors of them all. */
public final class ErrorCollector {
  private final List<Diagnostic> errors = new ArrayList<>(0);

  public void add(CompileError failure) {
    errors.addAll(failure.diagnostics());
    if (errors.size() > Limits.REPORTED_ERRORS) {
      throwIfAny();
    }
  }

  /** Throws what was collected, file by file and in textual order. */
  public void throwIfAny() {
    if (errors.isEmpty()) {
      return;
    }
    List<String> files = errors.stream().map(ErrorCollector::fileOf).distinct().toList();
    throw new CompileError(
        errors.stream()
            .distinct()
            .sorted(
                Comparator.<Diagnostic>comparingInt(error -> files.indexOf(fileOf(error)))
                    .thenComparingInt(error -> error.span() == null ? 0 : error.span().start()))
            .toList());
  }

  private static String fileOf(Diagnostic error) {
    return error.span() == null ? "" : error.span().source().getName();
  }
}
