package org.trufflececil.diagnostics;

import java.util.ArrayList;
import java.util.List;

/** Shortens a guest stack: a run of calls that repeats is shown once, with a count. */
final class FoldedStack {
  private static final int LONGEST_CYCLE = 16;
  private static final int FEWEST_ROUNDS = 3;
  private static final int KEPT_AT_EACH_END = 20;

  /** How deep a runaway recursion gets depends on the compiler, and a report should not. */
  private static final int MOST_COUNTED = 10_000;

  /** Consecutive frames, and how many times they occur in a row. */
  private record Run(int start, int length, int rounds) {
    int frames() {
      return length * rounds;
    }
  }

  private FoldedStack() {}

  static List<String> lines(List<StackLine> stack) {
    List<Run> runs = new ArrayList<>();
    for (int at = 0; at < stack.size(); at += runs.getLast().frames()) {
      runs.add(longestRun(stack, at));
    }
    List<String> lines = new ArrayList<>();
    if (runs.size() <= 3 * KEPT_AT_EACH_END) {
      draw(stack, runs, lines);
      return lines;
    }
    int resume = runs.size() - KEPT_AT_EACH_END;
    draw(stack, runs.subList(0, KEPT_AT_EACH_END), lines);
    lines.add(
        "... " + (runs.get(resume).start() - runs.get(KEPT_AT_EACH_END).start()) + " more calls");
    draw(stack, runs.subList(resume, runs.size()), lines);
    return lines;
  }

  private static Run longestRun(List<StackLine> stack, int start) {
    Run best = new Run(start, 1, 1);
    for (int length = 1; length <= LONGEST_CYCLE; length++) {
      int end = start + length;
      while (end < stack.size() && stack.get(end).equals(stack.get(end - length))) {
        end++;
      }
      Run run = new Run(start, length, (end - start) / length);
      if (run.rounds() >= FEWEST_ROUNDS && run.frames() > best.frames()) {
        best = run;
      }
    }
    return best;
  }

  private static void draw(List<StackLine> stack, List<Run> runs, List<String> lines) {
    for (Run run : runs) {
      for (StackLine frame : stack.subList(run.start(), run.start() + run.length())) {
        Span span = frame.span();
        lines.add("at " + frame.name() + " (" + span.source().getName() + ":" + span.line() + ")");
      }
      if (run.rounds() > 1) {
        String what =
            run.length() == 1 ? "call above repeats" : run.length() + " calls above repeat";
        int repeats = run.rounds() - 1;
        String count = repeats > MOST_COUNTED ? "over " + MOST_COUNTED : String.valueOf(repeats);
        lines.add("... the " + what + " " + count + " more times");
      }
    }
  }
}
