package org.trufflececil.tests.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;

/** The code blocks of the README and the manual do what they show. */
class ManualTest {
  private static final Runner RUNNER = InProcess.withOptions(Map.of());
  private static final Pattern COMMAND =
      Pattern.compile("^\\$ (.*)\n((?:(?!\\$ ).*\n)*)", Pattern.MULTILINE);

  @TestFactory
  List<DynamicTest> codeBlocks(@TempDir Path scratch) throws IOException {
    List<Path> pages = new ArrayList<>(Project.filesUnder(Project.ROOT.resolve("docs")));
    pages.add(Project.ROOT.resolve("README.md"));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages) {
      if (page.toString().endsWith(".md") && Files.exists(page) && ProgramSuite.isSelected(page)) {
        tests.addAll(testsOf(page, Files.createTempDirectory(scratch, "page")));
      }
    }
    return tests;
  }

  /** The blocks of a page run in order, in one folder, so that they can include earlier ones. */
  private static List<DynamicTest> testsOf(Path page, Path folder) {
    List<CodeBlock> blocks = CodeBlock.allIn(page);
    List<DynamicTest> tests = new ArrayList<>();
    for (int index = 0; index < blocks.size(); index++) {
      CodeBlock block = blocks.get(index);
      String place = ProgramSuite.nameOf(page) + ":" + block.line();
      Optional<String> output =
          blocks.stream()
              .skip(index + 1L)
              .findFirst()
              .filter(next -> next.language().equals("output"))
              .map(CodeBlock::text);
      if (block.isProgram()) {
        tests.add(test(place, () -> runProgram(block, output, folder)));
      } else if (block.language().equals("console")) {
        tests.add(test(place, () -> runCommands(block, folder)));
      }
    }
    return tests;
  }

  private static DynamicTest test(String place, Executable body) {
    return DynamicTest.dynamicTest(
        place,
        () -> {
          try {
            body.execute();
          } catch (AssertionError failure) {
            throw new AssertionError(place + ": " + failure.getMessage());
          }
        });
  }

  private static void runProgram(CodeBlock block, Optional<String> output, Path folder)
      throws IOException {
    Path file = folder.resolve(block.fileName());
    Files.createDirectories(file.getParent());
    Files.writeString(file, block.text());
    if (block.info().contains("part")) {
      return;
    }
    Program program = new Program(file, block.use());
    Launch launch = program.launch();
    Outcome outcome =
        RUNNER.run(new Launch(block.language(), folder, launch.words(), launch.input()), folder);
    if (output.isPresent()) {
      assertEquals(output.get(), outcome.out() + outcome.err());
    } else {
      program.verifyReports(outcome);
      program.verifyOutput(outcome);
    }
  }

  private static void runCommands(CodeBlock block, Path folder) {
    assertTrue(block.text().startsWith("$ "), "a console block starts with a command");
    for (MatchResult shown : COMMAND.matcher(block.text()).results().toList()) {
      List<String> words = new ArrayList<>(Launch.split(shown.group(1)));
      String command = words.removeFirst();
      assertTrue(command.matches("\\./(diesel|cecil)"), "not a launcher: " + command);
      boolean usesPage = words.stream().anyMatch(word -> Files.isRegularFile(folder.resolve(word)));
      Launch launch = new Launch(command.substring(2), usesPage ? folder : Project.ROOT, words, "");
      Outcome outcome = RUNNER.run(launch, folder);
      assertEquals(shown.group(2), outcome.out() + outcome.err(), shown.group(1));
    }
  }
}
