package org.trufflececil.tests.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

class CommandLineTest {
  private static final String CECIL_ONLY =
      "template object t; method f(x@t) { 7 } print_line(f(concrete object isa t));";

  private final Path folder;

  CommandLineTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private Outcome run(String... words) {
    return InProcess.run(new Launch(folder, List.of(words), ""));
  }

  @Test
  void runsStandardInputWithArguments() {
    Launch launch =
        new Launch(folder, List.of("-", "a b", "-x"), "argv.do(&(a){ print_line(a); })");
    assertEquals(Outcome.success("a b\n-x\n"), InProcess.run(launch));
  }

  @Test
  void codeWithNoFileIsNamedInReports() {
    assertTrue(run("-e", "nothing_here").err().startsWith("<command line>:1:1: error: "));
    Outcome piped = InProcess.run(new Launch(folder, List.of(), "\n nothing_here"));
    assertTrue(piped.err().startsWith("<stdin>:2:2: error: "), piped.err());
  }

  @Test
  void theCommandSetsTheDialectUnlessTheEndingDoes() throws IOException {
    Files.writeString(folder.resolve("script"), CECIL_ONLY);
    Files.writeString(folder.resolve("script.cecil"), CECIL_ONLY);
    Outcome seven = Outcome.success("7\n");
    assertEquals(seven, InProcess.run(new Launch("cecil", folder, List.of("script"), "")));
    assertEquals(seven, InProcess.run(new Launch("cecil", folder, List.of("-e", CECIL_ONLY), "")));
    assertEquals(seven, run("script.cecil"));
    assertEquals(1, run("script").status());
  }

  @Test
  void includesAreFoundOnTheIncludePath() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("lib")).resolve("x.diesel"), "let x := 5;");
    String program = "include \"x.diesel\"; print_line(x);";
    assertEquals(Outcome.success("5\n"), run("--include-path", "lib", "-e", program));
    assertEquals(1, run("-e", program).status());
  }

  @Test
  void exitSetsTheStatusAndKeepsTheOutput() {
    assertEquals(new Outcome(42, "a", ""), run("-e", "print(\"a\"); exit(42); print(\"b\");"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          absent.diesel         | cannot read absent.diesel: no such file
          --check absent.diesel | cannot read absent.diesel: no such file
          --doc absent.diesel   | cannot read absent.diesel: no such file
          .                     | cannot read .: it is a folder
          -q                    | unknown option -q (--help lists the options)
          """)
  void wrongUsageHasStatusTwo(String words, String message) {
    assertEquals(new Outcome(2, "", "diesel: error: " + message + "\n"), run(words.split(" ", -1)));
  }

  @Test
  void aMisspeltOptionGetsASuggestion() {
    Outcome outcome = run("--no-contract", "-e", "1");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("\n  --no-contracts"), outcome.err());
  }

  @Test
  void aBadOptionValueIsWrongUsage() {
    Outcome outcome = run("--diesel.Inlining=perhaps", "-e", "1");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("--diesel.Inlining=perhaps"), outcome.err());
  }

  @Test
  void helpAndVersionRunNothing() {
    assertTrue(run("--help", "-e", "print(1)").out().startsWith("Usage: diesel "));
    assertTrue(run("--help:diesel").out().contains("--diesel.IncludePath"));
    assertTrue(run("--version").out().matches("TruffleCecil \\d+\\.\\d+\\.\\d+ \\(.*, JVM\\)\n"));
  }

  @Test
  void aJavaExceptionIsLabelledAsOurBug() {
    Outcome outcome =
        InProcess.run(
            new Launch(folder, List.of("-e", "1"), ""),
            builder -> {
              throw new IllegalStateException("broken");
            });
    assertEquals(70, outcome.status());
    assertTrue(outcome.err().startsWith("diesel: internal error: this is a bug in TruffleCecil"));
    assertTrue(outcome.err().contains("IllegalStateException: broken"));
  }
}
