package org.trufflececil.check;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.oracle.truffle.api.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.program.Batch;
import org.trufflececil.program.Program;
import org.trufflececil.runtime.LibraryFiles;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Dialect;

/** The checker finds exactly the faults that trying every tuple of objects finds. */
class CoverageTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 6);
  private static final int FUNCTIONS_PER_PROGRAM = 100;

  @Test
  void agreesWithBruteForce() {
    Map<Set<String>, Integer> verdicts = new HashMap<>();
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      List<RandomFunction> functions =
          Stream.generate(() -> new RandomFunction(random)).limit(FUNCTIONS_PER_PROGRAM).toList();
      List<Diagnostic> warnings = check(functions);
      for (int index = 0; index < functions.size(); index++) {
        RandomFunction function = functions.get(index);
        Set<String> expected = function.faults();
        assertEquals(expected, faultsIn(warnings, "M" + index), function::source);
        verdicts.merge(expected, 1, Integer::sum);
      }
    }
    assertEquals(1 << RandomFunction.FAULTS.size(), verdicts.size(), "some verdict never came up");
  }

  /** Each function is a module in a source of its own, by whose name its warnings are known. */
  private static List<Diagnostic> check(List<RandomFunction> functions) {
    Program program = new Program();
    program.loadLibrary(LibraryFiles.prelude(), new LibraryFiles());
    for (int index = 0; index < functions.size(); index++) {
      String text = "module M%d {\n%s}".formatted(index, functions.get(index).source());
      Source source = Source.newBuilder("diesel", text, "M" + index).build();
      program.apply(
          Batch.of(Parser.parse(source, Dialect.DIESEL), program.global()), new LibraryFiles());
    }
    return Checker.check(program, List.of(), true);
  }

  private static Set<String> faultsIn(List<Diagnostic> warnings, String source) {
    return warnings.stream()
        .filter(warning -> requireNonNull(warning.span()).source().getName().equals(source))
        .map(Diagnostic::message)
        .map(text -> RandomFunction.FAULTS.stream().filter(text::contains).findFirst().orElse(text))
        .collect(Collectors.toSet());
  }
}
