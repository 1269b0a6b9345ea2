package org.trufflececil.tools.repl;

import com.oracle.truffle.api.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.diagnostics.Span;

/** A command as it was typed. The operand is without a final comment or semicolon. */
record CommandLine(Command command, Span operand) {
  private static final Pattern WORD = Pattern.compile("\\s*(:[^\\s;]*)\\s*");
  private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("\"[^\"]*\"|(?<=\\s)--");

  static boolean isCommand(String text) {
    return text.stripLeading().startsWith(":");
  }

  static CommandLine parse(Source source) {
    String text = source.getCharacters().toString();
    Matcher word = WORD.matcher(text);
    if (!word.lookingAt()) {
      throw new IllegalArgumentException("not a command: " + text);
    }
    Span spelling = new Span(source, word.start(1), word.end(1));
    Command command = named(spelling);
    int end = command == Command.TYPE ? text.length() : endOfOperand(text, word.end());
    Span operand = new Span(source, word.end(), end);
    if (operand.text().isEmpty() && command.needsOperand()) {
      throw new CompileError(ReplErrors.missingOperand(spelling, command.usage()));
    }
    if (!operand.text().isEmpty() && !command.takesOperand()) {
      throw new CompileError(ReplErrors.unwantedOperand(operand, command.word()));
    }
    return new CommandLine(command, operand);
  }

  /** Any beginning that only one command has will do. */
  private static Command named(Span word) {
    List<Command> fitting =
        Arrays.stream(Command.values())
            .filter(command -> command.word().startsWith(word.text()))
            .toList();
    if (fitting.size() != 1) {
      throw new CompileError(ReplErrors.unknownCommand(word, Command.words()));
    }
    return fitting.getFirst();
  }

  private static int endOfOperand(String text, int start) {
    int end =
        QUOTED_OR_COMMENT
            .matcher(text)
            .results()
            .filter(match -> match.start() >= start && match.group().equals("--"))
            .mapToInt(match -> match.start())
            .findFirst()
            .orElse(text.length());
    while (end > start
        && (Character.isWhitespace(text.charAt(end - 1)) || text.charAt(end - 1) == ';')) {
      end--;
    }
    return end;
  }

  /** The operand as the name of a file, which may stand in quotes. */
  String path() {
    String text = operand.text();
    boolean isQuoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return isQuoted ? text.substring(1, text.length() - 1) : text;
  }
}
