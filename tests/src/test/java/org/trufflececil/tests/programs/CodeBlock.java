package org.trufflececil.tests.programs;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.trufflececil.tests.Project;

/** A fenced block of a Markdown page, with the words that follow its opening fence. */
public record CodeBlock(int line, List<String> info, String text) {
  private static final Pattern FENCED =
      Pattern.compile("^( *)```([^\n]*)\n(.*?)^\\1```$", Pattern.MULTILINE | Pattern.DOTALL);

  public static List<CodeBlock> allIn(Path page) {
    String markdown = Project.read(page);
    return FENCED
        .matcher(markdown)
        .results()
        .map(
            block ->
                new CodeBlock(
                    (int) markdown.substring(0, block.start()).lines().count() + 1,
                    Launch.split(block.group(2)),
                    block.group(3).replaceAll("(?m)^" + block.group(1), "")))
        .toList();
  }

  public String language() {
    return info.isEmpty() ? "" : info.getFirst();
  }

  boolean isProgram() {
    return List.of("diesel", "cecil").contains(language()) && !info.contains("fragment");
  }

  String fileName() {
    return info.stream()
        .filter(word -> word.startsWith("file="))
        .map(word -> word.substring("file=".length()))
        .findFirst()
        .orElse("example." + language());
  }

  Program.Use use() {
    if (info.contains("repl")) {
      return Program.Use.REPL;
    }
    return info.contains("check") ? Program.Use.CHECK : Program.Use.RUN;
  }
}
