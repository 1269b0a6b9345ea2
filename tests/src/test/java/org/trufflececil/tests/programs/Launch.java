package org.trufflececil.tests.programs;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One use of the launcher.
 *
 * @param command {@code diesel} or {@code cecil}
 * @param directory the working directory
 * @param input the text on standard input
 */
public record Launch(String command, Path directory, List<String> words, String input) {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  public Launch(Path directory, List<String> words, String input) {
    this("diesel", directory, words, input);
  }

  /** Splits at blanks outside quotes, as a shell does. */
  static List<String> split(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(3) != null ? word.group() : unquote(word.group()))
        .toList();
  }

  private static String unquote(String word) {
    return word.substring(1, word.length() - 1);
  }
}
