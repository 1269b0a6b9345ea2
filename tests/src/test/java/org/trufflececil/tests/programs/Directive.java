package org.trufflececil.tests.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment that tells how to run a test program, or what must happen. */
record Directive(String kind, int line, String text) {
  private static final Pattern PATTERN =
      Pattern.compile(
          "-- (expect|error|error anywhere|warning|reports|options|arguments|input|status):"
              + " ?(.*?)(?= -- warning:|$)",
          Pattern.DOTALL);

  static List<Directive> allIn(String program) {
    List<Directive> found = new ArrayList<>();
    List<String> lines = program.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      Matcher matcher = PATTERN.matcher(lines.get(index));
      while (matcher.find()) {
        found.add(new Directive(matcher.group(1), index + 1, matcher.group(2).strip()));
      }
    }
    return found;
  }
}
