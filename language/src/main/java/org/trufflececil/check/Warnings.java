package org.trufflececil.check;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;

/** The warnings of one run, to be given out in source order. */
final class Warnings implements Consumer<Diagnostic> {
  private final List<Diagnostic> all = new ArrayList<>();
  private final Set<List<Object>> said = new HashSet<>();

  /** What has been said of a line already is not said again. */
  @Override
  public void accept(Diagnostic warning) {
    Span span = requireNonNull(warning.span());
    if (said.add(List.of(span.source(), span.line(), warning.message()))) {
      all.add(warning);
    }
  }

  /** File by file in the order given, and after those any other file. */
  List<Diagnostic> inSourceOrder(Set<Source> files) {
    Map<Source, Integer> ranks = new HashMap<>();
    files.forEach(file -> ranks.put(file, ranks.size()));
    all.forEach(warning -> ranks.putIfAbsent(spanOf(warning).source(), ranks.size()));
    return all.stream()
        .sorted(
            Comparator.<Diagnostic>comparingInt(
                    each -> ranks.getOrDefault(spanOf(each).source(), 0))
                .thenComparingInt(each -> spanOf(each).start()))
        .toList();
  }

  private static Span spanOf(Diagnostic warning) {
    return requireNonNull(warning.span());
  }
}
