package org.trufflececil.tests.compilation;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/** A context that compiles at the usual thresholds, waits for the compiler, and keeps its trace. */
final class TracedContext implements AutoCloseable {
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final Context context =
      Context.newBuilder("diesel")
          .allowExperimentalOptions(true)
          .option("engine.BackgroundCompilation", "false")
          .option("engine.CompilationFailureAction", "Throw")
          .option("engine.TraceCompilation", "true")
          .option("compiler.TreatPerformanceWarningsAsErrors", "call,instanceof,store,frame_merge")
          .logHandler(log)
          .build();

  Value eval(String code) {
    return context.eval("diesel", code);
  }

  /** The trace's lines of one kind, such as {@code done} or {@code deopt}, about one root. */
  List<String> events(String kind, String root) {
    return trace()
        .lines()
        .filter(line -> line.contains("opt " + kind) && line.contains(root))
        .toList();
  }

  /** The line of the latest last-tier compilation of a root. */
  String lastTierOf(String root) {
    return events("done", root).stream()
        .filter(line -> line.contains("|Tier 2|"))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new AssertionError(root + " did not reach the last tier:\n" + trace()));
  }

  String trace() {
    return log.toString(StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    context.close();
  }
}
