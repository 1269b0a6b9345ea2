package org.trufflececil.runtime;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.LibraryErrors;
import org.trufflececil.diagnostics.LibraryErrors.Access;

/** A stream as a program sees it: it has a name and a direction, and fails with guest errors. */
public final class TextStream {
  private final String name;
  private final @Nullable TextInput input;
  private final @Nullable TextOutput output;

  /** One with neither input nor output is closed. */
  TextStream(String name, @Nullable TextInput input, @Nullable TextOutput output) {
    this.name = name;
    this.input = input;
    this.output = output;
  }

  public boolean atEnd(Node place) {
    try {
      return reader().atEnd();
    } catch (IOException e) {
      throw failure(Access.READ, e, place);
    }
  }

  public String readLine(Node place) {
    try {
      return reader().readLine();
    } catch (IOException e) {
      throw failure(Access.READ, e, place);
    }
  }

  public String readAll(Node place) {
    try {
      return reader().readAll();
    } catch (IOException e) {
      throw failure(Access.READ, e, place);
    }
  }

  void write(String text, Node place) {
    try {
      if (output == null) {
        throw unavailable(Access.WRITE);
      }
      output.write(text);
    } catch (IOException e) {
      throw failure(Access.WRITE, e, place);
    }
  }

  public void flush(@Nullable Node place) {
    try {
      if (output != null) {
        output.flush();
      }
    } catch (IOException e) {
      throw failure(Access.WRITE, e, place);
    }
  }

  void close(@Nullable Node place) {
    try {
      if (input != null) {
        input.close();
      } else if (output != null) {
        output.close();
      }
    } catch (IOException e) {
      throw failure(input != null ? Access.READ : Access.WRITE, e, place);
    }
  }

  private TextInput reader() throws IOException {
    if (input == null) {
      throw unavailable(Access.READ);
    }
    return input;
  }

  private IOException unavailable(Access access) {
    return input == null && output == null
        ? LibraryErrors.closed()
        : LibraryErrors.notOpenFor(access);
  }

  /** When the reader of a pipe has gone, it has had all that it wanted: that is no error. */
  private AbstractTruffleException failure(Access access, IOException cause, @Nullable Node place) {
    String reason = String.valueOf(cause.getMessage());
    if (access == Access.WRITE
        && (reason.contains("Broken pipe") || reason.contains("pipe is being closed"))) {
      return new ExitRequest(0);
    }
    return Failures.inputOutput(access, name, cause, place);
  }
}
