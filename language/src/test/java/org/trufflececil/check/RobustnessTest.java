package org.trufflececil.check;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.program.Batch;
import org.trufflececil.program.Program;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.LibraryFiles;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.SourceFile;

/** However wrong a program's types are, the checker ends, and only warns. */
class RobustnessTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 2);
  private static final Path CASES =
      Path.of(System.getProperty("project.root", ".."), "tests/programs/check");
  private static final Pattern TYPE_NAME =
      Pattern.compile("(?<=[:\\[`=(,|&] ?)([A-Z]\\w*|int|num|any|void|string|bool)\\b");
  private static final List<String> STRANGERS =
      List.of("void", "none", "dynamic", "any", "closure", "`T", "`Z <= Z", "&(T):T", "T | int");

  @Test
  void survivesTypesSwappedAtRandom() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(CASES)) {
      files = all.filter(file -> file.toString().matches(".*\\.(diesel|cecil)")).sorted().toList();
    }
    Random random = new Random(1);
    int warned = 0;
    for (int round = 0; round < ROUNDS; round++) {
      for (Path file : files) {
        String text = scramble(Files.readString(file), random);
        try {
          warned += check(text, file.toString()).isEmpty() ? 0 : 1;
        } catch (RuntimeException | StackOverflowError crash) {
          throw new AssertionError(text, crash);
        }
      }
    }
    assertTrue(warned > ROUNDS * files.size() / 4, "only " + warned + " were warned about");
  }

  private static String scramble(String text, Random random) {
    List<String> names = new ArrayList<>(STRANGERS);
    TYPE_NAME.matcher(text).results().map(MatchResult::group).forEach(names::add);
    return TYPE_NAME
        .matcher(text)
        .replaceAll(
            name ->
                random.nextInt(names.size()) < 4
                    ? names.get(random.nextInt(names.size()))
                    : name.group());
  }

  /** A program that does not even link is not the checker's to judge. */
  private static List<Diagnostic> check(String text, String name) {
    Program program = new Program();
    program.loadLibrary(LibraryFiles.prelude(), new LibraryFiles());
    Routine statements;
    try {
      Source source = Source.newBuilder("diesel", text, name).build();
      SourceFile file = Parser.parse(source, Dialect.of(name, Dialect.DIESEL));
      statements = program.apply(Batch.of(file, program.global()), new LibraryFiles());
    } catch (CompileError rejected) {
      return List.of();
    }
    return Checker.check(program, List.of(statements), true);
  }
}
