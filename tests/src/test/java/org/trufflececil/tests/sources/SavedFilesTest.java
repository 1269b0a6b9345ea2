package org.trufflececil.tests.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** However a program is saved, it prints the same and reports the same places. */
class SavedFilesTest {
  private static final String MAIN =
      """
      #!/usr/bin/env diesel
      include "pièces jointes/words.cecil"; -- Où sont les mots?
      print_line(word() || " " || word().length.print_string);
      print_line("two
      lines".length);
      if(true, {
          print_line("é€"); error("naïve") })
      """;
  private static final String INCLUDED =
      """
      -- “Quoted”.
      method word() { "café \\
          \\€" }
      """;

  enum Saved {
    PLAIN,
    UTF_8_WITH_MARK,
    UTF_16_LITTLE_ENDIAN,
    UTF_16_BIG_ENDIAN,
    WINDOWS_1252_WITH_CRLF,
    CR,
    FORM_FEEDS,
    NO_LAST_NEWLINE;

    byte[] bytes(String text) {
      return switch (this) {
        case PLAIN -> utf8(text);
        case UTF_8_WITH_MARK -> utf8('\uFEFF' + text);
        case UTF_16_LITTLE_ENDIAN -> ('\uFEFF' + text).getBytes(StandardCharsets.UTF_16LE);
        case UTF_16_BIG_ENDIAN -> ('\uFEFF' + text).getBytes(StandardCharsets.UTF_16BE);
        case WINDOWS_1252_WITH_CRLF ->
            text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"));
        case CR -> utf8(text.replace('\n', '\r'));
        case FORM_FEEDS -> utf8(text.replace(";\n", ";\f\n"));
        case NO_LAST_NEWLINE -> utf8(text.stripTrailing());
      };
    }

    private static byte[] utf8(String text) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theResultIsTheSame(Saved saved, @TempDir Path folder) throws IOException {
    assertEquals(new Outcome(1, "café € 6\n9\né€\n", report(23)), run(folder, saved, MAIN));
  }

  @ParameterizedTest
  @EnumSource
  void anEmbedderGetsTheSameResult(Saved saved, @TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("word.cecil"), saved.bytes(INCLUDED + "word();\n"));
    try (Context context = Context.create("diesel", "cecil")) {
      Source source = Source.newBuilder("cecil", file.toFile()).build();
      assertEquals("café €", context.eval(source).asString());
    }
  }

  /** Code on the command line reaches the lexer as it is, with no decoder in between. */
  @Test
  void syntaxErrorsAreTheSameWithCrlfAndNoLastNewline() {
    for (Path file : Project.filesUnder(Project.ROOT.resolve("tests/programs/syntax"))) {
      String name = file.getFileName().toString();
      if (!name.endsWith(".err")) {
        String dialect = name.substring(name.indexOf('.') + 1);
        String text = Project.read(file);
        assertEquals(
            runCode(dialect, text),
            runCode(dialect, text.stripTrailing().replace("\n", "\r\n")),
            name);
      }
    }
  }

  private static Outcome runCode(String dialect, String code) {
    return InProcess.run(new Launch(dialect, Project.ROOT, List.of("-e", code), ""));
  }

  @Test
  void aTabIsOneColumnAndIsDrawnAsSpaces(@TempDir Path folder) throws IOException {
    assertEquals(report(20), run(folder, Saved.PLAIN, MAIN.replace("    ", "\t")).err());
  }

  private static String report(int column) {
    return """
        main.diesel:7:%d: error: naïve
            7 |     print_line("é€"); error("naïve") })
              |                       ^~~~~~~~~~~~~~
        """
        .formatted(column);
  }

  private static Outcome run(Path folder, Saved saved, String main) throws IOException {
    Files.write(folder.resolve("main.diesel"), saved.bytes(main));
    Files.write(
        Files.createDirectory(folder.resolve("pièces jointes")).resolve("words.cecil"),
        saved.bytes(INCLUDED));
    return InProcess.run(new Launch(folder, List.of("main.diesel"), ""));
  }
}
