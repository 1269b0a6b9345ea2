package org.trufflececil.launcher.repl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.graalvm.shadowed.org.jline.reader.EndOfFileException;
import org.graalvm.shadowed.org.jline.reader.LineReader;
import org.graalvm.shadowed.org.jline.reader.LineReaderBuilder;
import org.graalvm.shadowed.org.jline.reader.UserInterruptException;
import org.graalvm.shadowed.org.jline.terminal.Size;
import org.graalvm.shadowed.org.jline.terminal.Terminal;
import org.graalvm.shadowed.org.jline.terminal.TerminalBuilder;
import org.graalvm.shadowed.org.jline.utils.Signals;

/** The terminal: prompts, editing and history. */
final class LineEditor implements AutoCloseable {
  private static final int HISTORY_SIZE = 5000;
  private static final int USUAL_COLUMNS = 80;
  private static final int USUAL_ROWS = 24;

  private final Session session;
  private final String dialect;
  private final Terminal terminal;
  private final LineReader reader;

  /**
   * Takes over the process's terminal.
   *
   * @param onInterrupt called, on another thread, for a Ctrl-C while no entry is being typed
   */
  LineEditor(Session session, String dialect, boolean colour, Runnable onInterrupt)
      throws IOException {
    this.session = session;
    this.dialect = dialect;
    // This provider needs no native access, so the JVM and the executable work alike.
    this.terminal =
        TerminalBuilder.builder()
            .system(true)
            .provider("exec")
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build();
    terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
    if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
      // JLine listens for signals only where it can edit.
      Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
    } else if (terminal.getWidth() == 0) {
      // A serial line or a program's pseudo-terminal has no size, and not even a prompt would fit.
      terminal.setSize(new Size(USUAL_COLUMNS, USUAL_ROWS));
    }
    EntrySyntax syntax = new EntrySyntax(session);
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .appName(dialect)
            .terminal(terminal)
            .parser(syntax)
            .completer(syntax)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P. ")
            .variable(LineReader.HISTORY_SIZE, HISTORY_SIZE)
            .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_SIZE)
            // The language has its own uses for ! and \.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.INSERT_TAB, true)
            // What an entry printed without a line end would otherwise be drawn over.
            .option(LineReader.Option.AUTO_FRESH_LINE, terminal.getWidth() > 0);
    historyFile().ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
    this.reader = (colour ? builder.highlighter(new Colours(session)) : builder).build();
  }

  /** The next entry, or several if they were pasted; empty after Ctrl-D. */
  Optional<String> read() {
    while (true) {
      String module = session.module();
      try {
        return Optional.of(reader.readLine((module.isEmpty() ? dialect : module) + "> "));
      } catch (UserInterruptException abandoned) {
        // Ctrl-C drops what was typed, and the user starts again.
      } catch (EndOfFileException end) {
        return Optional.empty();
      }
    }
  }

  private Optional<Path> historyFile() {
    return folderIn("XDG_STATE_HOME")
        .or(() -> folderIn("HOME").map(home -> home.resolve(".local/state")))
        .map(state -> state.resolve("trufflececil").resolve(dialect + "_history"))
        .filter(LineEditor::canBeKept);
  }

  /** JLine would complain after every entry of a history that it cannot write. */
  private static boolean canBeKept(Path history) {
    try {
      Files.createDirectories(history.getParent());
      Files.newOutputStream(history, StandardOpenOption.CREATE, StandardOpenOption.APPEND).close();
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  private static Optional<Path> folderIn(String variable) {
    return Optional.ofNullable(System.getenv(variable)).map(Path::of).filter(Path::isAbsolute);
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException gone) {
      // A terminal that has hung up has no settings left to restore.
    }
  }
}
