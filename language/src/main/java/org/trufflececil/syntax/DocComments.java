package org.trufflececil.syntax;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.trufflececil.diagnostics.Span;

/** Finds documentation comments: the {@code --} lines directly above a declaration. */
public final class DocComments {
  private DocComments() {}

  /** The comment's lines without their dashes, or the empty string if there is none. */
  public static String above(Span declaration) {
    Source source = declaration.source();
    int lineStart = declaration.lineStart();
    if (!new Span(source, lineStart, declaration.start()).text().isBlank()) {
      return "";
    }
    Deque<String> lines = new ArrayDeque<>();
    for (int number = declaration.line() - 1; number >= 1; number--) {
      String line = source.getCharacters(number).toString().strip();
      if (!isComment(line)) {
        break;
      }
      lines.addFirst(withoutDashes(line));
    }
    return String.join("\n", lines).strip();
  }

  /** The comment that opens a file, if a blank line keeps it apart from what follows. */
  public static String atTop(Source source) {
    List<String> lines = new ArrayList<>();
    for (int number = 1; number <= source.getLineCount(); number++) {
      String line = source.getCharacters(number).toString().strip();
      if (isComment(line)) {
        lines.add(withoutDashes(line));
      } else if (number > 1 || !line.startsWith("#!")) {
        return line.isEmpty() ? String.join("\n", lines).strip() : "";
      }
    }
    return String.join("\n", lines).strip();
  }

  private static boolean isComment(String line) {
    return line.startsWith("--") && !line.startsWith("--)");
  }

  private static String withoutDashes(String line) {
    int start = 0;
    while (start < line.length() && line.charAt(start) == '-') {
      start++;
    }
    return line.substring(line.startsWith(" ", start) ? start + 1 : start);
  }
}
