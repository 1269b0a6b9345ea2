package org.trufflececil.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineParserTest {
  private static CommandLine parse(String... words) {
    return CommandLineParser.parse(List.of(words), false);
  }

  @Test
  void wordsAfterTheProgramAreItsArguments() {
    CommandLine line = parse("--no-contracts", "a.diesel", "--check", "-e", "");
    assertEquals(new Command.RunFile("a.diesel"), line.command());
    assertEquals(List.of("--check", "-e", ""), line.arguments());
    assertEquals(Map.of("diesel.Contracts", "false"), line.languageOptions());
  }

  @Test
  void codeMayLookLikeAFlag() {
    CommandLine line = parse("-e", "--version", "-1");
    assertEquals(new Command.RunCode("--version"), line.command());
    assertEquals(List.of("-1"), line.arguments());
  }

  @Test
  void twoDashesEndTheFlags() {
    assertEquals(new Command.RunFile("-odd"), parse("--", "-odd").command());
  }

  @Test
  void noProgramMeansTheReplOnlyOnATerminal() {
    assertEquals(
        new Command.Interact(Optional.empty()), CommandLineParser.parse(List.of(), true).command());
    assertEquals(new Command.RunInput(), parse().command());
    assertEquals(new Command.RunInput(), CommandLineParser.parse(List.of("-"), true).command());
  }

  @Test
  void flagsMayStandBetweenCheckedFiles() {
    assertEquals(
        new Command.Check(List.of("a", "b"), true),
        parse("--check", "a", "--strict", "b").command());
  }

  @Test
  void includePathsKeepTheirOrder() {
    assertEquals(
        Map.of("diesel.IncludePath", "b" + File.pathSeparator + "a"),
        parse("--include-path", "b", "--include-path=a", "x").languageOptions());
  }

  @Test
  void otherFlagsAreLeftToGraal() {
    assertEquals(
        List.of("--engine.Splitting=false", "--cpusampler"),
        parse("--engine.Splitting=false", "--cpusampler", "x").graalOptions());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -e              | -e must be followed by the code to run
          --include-path  | --include-path must be followed by a folder
          --check         | --check must be followed by at least one file
          --doc           | --doc must be followed by at least one file
          --check --doc a | --doc cannot be combined with --check
          --strict a      | --strict only has a meaning with --check
          """)
  void mistakesAreNamed(String words, String message) {
    assertEquals(
        message,
        assertThrows(UsageException.class, () -> parse(words.split(" ", -1))).getMessage());
  }
}
