package org.trufflececil.launcher;

import java.util.List;
import java.util.Optional;

/** What a command line asks for. */
sealed interface Command {
  /** Runs a file. */
  record RunFile(String path) implements Command {}

  /** Runs the code given with {@code -e}. */
  record RunCode(String code) implements Command {}

  /** Runs the program on standard input. */
  record RunInput() implements Command {}

  /** Reads and runs entries one at a time, after loading a file if one is given. */
  record Interact(Optional<String> path) implements Command {}

  /** Type-checks files without running them. */
  record Check(List<String> paths, boolean strict) implements Command {}

  /** Prints the documentation comments of files. */
  record Document(List<String> paths) implements Command {}

  /** Prints the version. */
  record ShowVersion() implements Command {}
}
