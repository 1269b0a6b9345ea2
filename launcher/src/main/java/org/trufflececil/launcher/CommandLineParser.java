package org.trufflececil.launcher;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Parses the launcher's own flags. Whatever follows the program belongs to the program. */
final class CommandLineParser {
  private static final String INCLUDE_PATH = "--include-path";

  private final Deque<String> words;
  private final List<String> operands = new ArrayList<>();
  private final List<String> includePath = new ArrayList<>();
  private final List<String> graalOptions = new ArrayList<>();
  private final Map<String, String> languageOptions = new HashMap<>();

  /** The flag that chose something other than running a file, or the empty string. */
  private String mode = "";

  private boolean strict;
  private boolean polyglot;

  private CommandLineParser(List<String> words) {
    this.words = new ArrayDeque<>(words);
  }

  static CommandLine parse(List<String> words, boolean inputIsTerminal) {
    CommandLineParser parser = new CommandLineParser(words);
    parser.readWords();
    return parser.finish(inputIsTerminal);
  }

  private void readWords() {
    while (!words.isEmpty() && (operands.isEmpty() || takesFiles())) {
      String word = words.pop();
      if (word.equals("--")) {
        break;
      } else if (word.startsWith("-") && !word.equals("-")) {
        readFlag(word);
      } else {
        operands.add(word);
      }
    }
    operands.addAll(words);
  }

  private boolean takesFiles() {
    return mode.equals("--check") || mode.equals("--doc");
  }

  private void readFlag(String flag) {
    switch (flag) {
      case "-e" -> {
        chooseMode(flag);
        operands.add(valueOf(flag, "the code to run"));
      }
      case "--check", "--doc", "--repl", "--version" -> chooseMode(flag);
      case "--strict" -> strict = true;
      case "--polyglot" -> polyglot = true;
      case "--no-contracts" -> languageOptions.put("diesel.Contracts", "false");
      case "-h" -> graalOptions.add("--help");
      case INCLUDE_PATH -> includePath.add(valueOf(flag, "a folder"));
      default -> {
        if (flag.startsWith(INCLUDE_PATH + "=")) {
          includePath.add(flag.substring(INCLUDE_PATH.length() + 1));
        } else {
          graalOptions.add(flag);
        }
      }
    }
  }

  private void chooseMode(String flag) {
    if (!mode.isEmpty() && !mode.equals(flag)) {
      throw new UsageException(flag + " cannot be combined with " + mode);
    }
    mode = flag;
  }

  private String valueOf(String flag, String meaning) {
    if (words.isEmpty()) {
      throw new UsageException(flag + " must be followed by " + meaning);
    }
    return words.pop();
  }

  private CommandLine finish(boolean inputIsTerminal) {
    if (strict && !mode.equals("--check")) {
      throw new UsageException("--strict only has a meaning with --check");
    }
    if (!includePath.isEmpty()) {
      languageOptions.put("diesel.IncludePath", String.join(File.pathSeparator, includePath));
    }
    Command command =
        switch (mode) {
          case "-e" -> new Command.RunCode(operands.removeFirst());
          case "--check" -> new Command.Check(files(), strict);
          case "--doc" -> new Command.Document(files());
          case "--repl" ->
              new Command.Interact(
                  operands.isEmpty() ? Optional.empty() : Optional.of(operands.removeFirst()));
          case "--version" -> new Command.ShowVersion();
          default -> program(inputIsTerminal);
        };
    return new CommandLine(command, operands, languageOptions, graalOptions, polyglot);
  }

  private Command program(boolean inputIsTerminal) {
    if (operands.isEmpty()) {
      return inputIsTerminal ? new Command.Interact(Optional.empty()) : new Command.RunInput();
    }
    String path = operands.removeFirst();
    return path.equals("-") ? new Command.RunInput() : new Command.RunFile(path);
  }

  private List<String> files() {
    if (operands.isEmpty()) {
      throw new UsageException(mode + " must be followed by at least one file");
    }
    List<String> files = List.copyOf(operands);
    operands.clear();
    return files;
  }
}
