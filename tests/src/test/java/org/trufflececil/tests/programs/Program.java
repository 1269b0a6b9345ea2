package org.trufflececil.tests.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;

/** A test program, with the directives in its comments. */
record Program(Path file, Use use, List<Directive> directives) {
  /** What the launcher is asked to do with the program. */
  enum Use {
    RUN,
    CHECK,
    REPL
  }

  private static final Pattern ERROR = Pattern.compile("\\berror: (.*)");

  Program(Path file, Use use) {
    this(file, use, Directive.allIn(Project.read(file)));
  }

  String name() {
    return file.getFileName().toString();
  }

  Launch launch() {
    Path folder = Objects.requireNonNull(file.getParent());
    List<String> words = new ArrayList<>(words("options"));
    if (use == Use.REPL) {
      words.add("--repl");
      String command = name().endsWith(".cecil.repl") ? "cecil" : "diesel";
      return new Launch(command, folder, words, Project.read(file));
    }
    if (use == Use.CHECK) {
      words.add("--check");
    }
    words.add(name());
    words.addAll(words("arguments"));
    return new Launch(folder, words, lines("input"));
  }

  boolean expectsSomething() {
    return use == Use.CHECK
        || !all("expect", "error", "error anywhere", "reports", "status").isEmpty();
  }

  void verifyOutput(Outcome outcome) {
    List<String> wanted = lines("expect").lines().toList();
    List<String> got = outcome.out().lines().toList();
    for (int index = 0; index < Math.max(wanted.size(), got.size()); index++) {
      assertEquals(lineAt(wanted, index), lineAt(got, index), "output line " + (index + 1));
    }
  }

  /** Checks the exit status, and that standard error has the errors and warnings asked for. */
  void verifyReports(Outcome outcome) {
    String shown = "; standard error has:\n" + outcome.err();
    assertEquals(status(), outcome.status(), () -> "wrong exit status" + shown);
    String first = outcome.err().lines().findFirst().orElse("");
    for (Directive error : all("error", "error anywhere")) {
      String place = name() + ":" + (error.kind().equals("error") ? error.line() + ":" : "");
      assertTrue(
          first.contains(place) && first.substring(first.indexOf(place)).contains(error.text()),
          () -> "wanted " + place + " ... " + error.text() + shown);
    }
    if (use == Use.CHECK) {
      verifyWarnings(outcome.err(), shown);
    } else if (use == Use.REPL) {
      verifyReplErrors(outcome.err(), shown);
    }
  }

  private void verifyWarnings(String err, String shown) {
    List<Directive> wanted = all("warning");
    List<Directive> got =
        Pattern.compile(Pattern.quote(name()) + ":(\\d+):\\d+: warning: (.*)")
            .matcher(err)
            .results()
            .map(
                match -> new Directive("warning", Integer.parseInt(match.group(1)), match.group(2)))
            .toList();
    for (Directive warning : wanted) {
      assertTrue(
          got.stream().anyMatch(actual -> fits(warning, actual)), "missing " + warning + shown);
    }
    for (Directive actual : got) {
      assertTrue(
          wanted.stream().anyMatch(warning -> fits(warning, actual)), "unwanted " + actual + shown);
    }
  }

  private static boolean fits(Directive wanted, Directive actual) {
    return wanted.line() == actual.line() && actual.text().contains(wanted.text());
  }

  private void verifyReplErrors(String err, String shown) {
    List<Directive> wanted = all("reports");
    List<String> got = ERROR.matcher(err).results().map(match -> match.group(1)).toList();
    assertEquals(wanted.size(), got.size(), "wrong number of errors" + shown);
    for (int index = 0; index < got.size(); index++) {
      assertTrue(got.get(index).contains(wanted.get(index).text()), wanted.get(index) + shown);
    }
  }

  private int status() {
    List<Directive> stated = all("status");
    if (!stated.isEmpty()) {
      return Integer.parseInt(stated.getFirst().text());
    }
    return all("error", "error anywhere", "warning").isEmpty() ? 0 : 1;
  }

  private List<Directive> all(String... kinds) {
    return directives.stream().filter(each -> List.of(kinds).contains(each.kind())).toList();
  }

  private List<String> words(String kind) {
    return all(kind).stream().flatMap(each -> Launch.split(each.text()).stream()).toList();
  }

  private String lines(String kind) {
    return all(kind).stream().map(each -> each.text() + "\n").collect(Collectors.joining());
  }

  private static String lineAt(List<String> lines, int index) {
    return index < lines.size() ? lines.get(index) : "(end of output)";
  }
}
