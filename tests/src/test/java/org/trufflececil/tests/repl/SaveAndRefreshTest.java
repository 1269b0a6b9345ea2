package org.trufflececil.tests.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/**
 * After any declarations, replacements and deletions, and then {@code :refresh}, a program behaves
 * like a fresh run of what {@code :save} writes. {@code -Drepl.sittings=N} tries more sittings.
 */
class SaveAndRefreshTest {
  private static final int SITTINGS = Integer.getInteger("repl.sittings", 40);
  private static final int ENTRIES = 60;
  private static final Pattern ERROR = Pattern.compile("error: (.*)");
  private static final String MARK = "----\n";
  private static final String PRINT_MARK = "print_line(\"----\"); print_line(\"----\", stderr);";

  @TestFactory
  Stream<DynamicTest> aRefreshedProgramEqualsItsSavedText(@TempDir Path folder) {
    return IntStream.range(0, SITTINGS)
        .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> compare(seed, folder)));
  }

  private static void compare(int seed, Path folder) {
    String dialect = seed % 2 == 0 ? "diesel" : "cecil";
    // Some sittings are saved for the other dialect, which has to include theirs.
    String file = seed + "." + (seed % 10 == 8 ? "cecil" : seed % 10 == 9 ? "diesel" : dialect);
    RandomEntries entries = new RandomEntries(seed * 7919L, dialect.equals("cecil"));
    List<String> typed = new ArrayList<>(entries.opening());
    Stream.generate(entries::next).limit(ENTRIES).forEach(typed::add);
    typed.addAll(List.of(":module", ":save " + file, PRINT_MARK, ":refresh"));
    List<String> probes = new ArrayList<>(List.of(PRINT_MARK));
    entries.probes().forEach(probe -> probes.add("print(\"?\");\n" + probe));
    String story = "seed " + seed + ":\n" + String.join("\n", typed) + "\n";
    typed.addAll(probes);

    Outcome live = run(dialect, folder, List.of("--repl"), typed);
    Outcome fresh = run(dialect, folder, List.of("--repl", file), probes);

    assertFalse(live.err().contains("internal error"), () -> story + live.err());
    String context = story + "saved as:\n" + Project.read(folder.resolve(file));
    List<String> failures = errorsIn(fresh.err(), 0);
    assertEquals(failures, errorsIn(live.err(), 1), context);
    if (failures.isEmpty()) {
      assertEquals(part(fresh.out(), 1), part(live.out(), 2), context);
      assertEquals(errorsIn(fresh.err(), 1), errorsIn(live.err(), 2), context);
    }
  }

  private static Outcome run(String dialect, Path folder, List<String> words, List<String> lines) {
    return InProcess.run(new Launch(dialect, folder, words, String.join("\n", lines)));
  }

  private static String part(String stream, int index) {
    return stream.split(MARK, -1)[index];
  }

  private static List<String> errorsIn(String stream, int index) {
    return ERROR.matcher(part(stream, index)).results().map(match -> match.group(1)).toList();
  }
}
