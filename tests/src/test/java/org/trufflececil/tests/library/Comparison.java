package org.trufflececil.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** A Diesel program under construction, with the lines that Java says it must print. */
final class Comparison {
  private final StringBuilder program = new StringBuilder();
  private final List<String> labels = new ArrayList<>();
  private final List<String> expected = new ArrayList<>();

  void perform(String statement) {
    program.append(statement).append('\n');
  }

  /** Notes a line that the statements so far will print. */
  void expectLine(String label, Object line) {
    labels.add(label);
    expected.add(line.toString());
  }

  void expect(String expression, Object value) {
    perform("print_line(" + expression + ");");
    expectLine(expression, value);
  }

  /** Runs the program with inlining on, and again with it off. */
  void verify() {
    for (String inlining : List.of("true", "false")) {
      Launch launch = new Launch(Project.ROOT, List.of("-"), program.toString());
      Outcome outcome =
          InProcess.run(launch, builder -> builder.option("diesel.Inlining", inlining));
      assertEquals("", outcome.err());
      List<String> lines = outcome.out().lines().toList();
      for (int i = 0; i < Math.min(lines.size(), expected.size()); i++) {
        String label = "line %s, inlining %s: %s".formatted(i + 1, inlining, labels.get(i));
        assertEquals(expected.get(i), lines.get(i), label);
      }
      assertEquals(expected.size(), lines.size());
    }
  }

  static String joined(Collection<?> elements) {
    return elements.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
