package org.trufflececil.tests.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;

/**
 * Prints the table of docs/limits.md: the time and memory of each large program, at its size and at
 * ten times that. It needs Linux. The arguments are a launcher, and the names of the programs to
 * measure if not all.
 */
public final class Scaling {
  private static final String PRINT_PEAK_MEMORY =
      """
      read_file("/proc/self/status").lines.do(&(line){
          if(line.has_prefix("VmHWM:"), { print_line((line.words!1).parse_as_int / 1024); });
      });
      """;

  private Scaling() {}

  public static void main(String[] arguments) {
    List<String> names = List.of(arguments).subList(1, arguments.length);
    for (LargeProgram program : LargeProgram.values()) {
      if (names.isEmpty() || names.contains(program.name())) {
        List<String> cells = new ArrayList<>();
        cells.add(program.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        cells.add(measure(arguments[0], program, program.size()));
        cells.add(measure(arguments[0], program, 10 * program.size()));
        System.out.println("| " + String.join(" | ", cells) + " |");
      }
    }
  }

  private static String measure(String launcher, LargeProgram program, int size) {
    String text = program.text(size) + PRINT_PEAK_MEMORY;
    long start = System.nanoTime();
    Outcome outcome = Processes.run(new ProcessBuilder(launcher, "-"), text);
    double seconds = (System.nanoTime() - start) / 1e9;
    List<String> lines = outcome.out().lines().toList();
    if (outcome.status() != 0 || !lines.getFirst().equals(Integer.toString(size))) {
      throw new IllegalStateException(program + " failed: " + outcome);
    }
    return String.format(Locale.ROOT, "%,d | %.1f s | %s MB", size, seconds, lines.getLast());
  }
}
