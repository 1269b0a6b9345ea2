package org.trufflececil.tests.fuzzing;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** Whatever the lexer, the parsers, the linker and the checker get, an error has a place. */
class FrontEndFuzzTest {
  private static final int DEPTH = 7;
  private static final List<String> KEYWORDS =
      List.of(
          ("let var fun method signature field shared class object abstract template concrete isa"
                  + " inherits subtypes predicate when module import extends extend friend public"
                  + " private protected new where forall synonym precedence include prim")
              .split(" "));

  /** These programs have no loops and reach no files, so they are run as well. */
  @ParameterizedTest
  @ValueSource(strings = {"diesel", "cecil"})
  void programsOfTheGrammar(String dialect) throws IOException {
    Grammar grammar = new Grammar("common.grammar", dialect + ".grammar");
    new Campaign("grammar", "." + dialect, 30)
        .run(
            random -> grammar.expand("<program>", DEPTH, random),
            file -> {
              if (!launch(file, "--check").err().contains(": error: ")) {
                launch(file, "--doc");
                launch(file, "--engine.Compilation=false");
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"diesel", "cecil"})
  void damagedTestPrograms(String dialect) throws IOException {
    List<String> corpus =
        Project.filesUnder(Project.ROOT.resolve("tests/programs")).stream()
            .filter(file -> file.toString().endsWith("." + dialect))
            .map(Project::read)
            .toList();
    new Campaign("damaged", "." + dialect, 30)
        .run(
            random -> damaged(corpus.get(random.nextInt(corpus.size())), random),
            file -> launch(file, "--check"));
  }

  private static String damaged(String program, RandomGenerator random) {
    return random.nextInt(3) == 0
        ? Mutations.garbled(program, random)
        : Mutations.renamed(program, KEYWORDS, random);
  }

  private static Outcome launch(Path file, String option) {
    String name = file.getFileName().toString();
    Outcome outcome =
        InProcess.run(new Launch(requireNonNull(file.getParent()), List.of(option, name), ""));
    boolean isLocated = outcome.err().matches("(?s)" + name + ":\\d+:\\d+: (error|warning): .*");
    assertTrue(
        outcome.status() == 0 ? outcome.err().isEmpty() : outcome.status() == 1 && isLocated,
        () -> outcome.err() + "with " + option);
    return outcome;
  }
}
