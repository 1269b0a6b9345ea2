package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.StandardOpenOption;
import org.trufflececil.diagnostics.LibraryErrors.Access;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.Literals;
import org.trufflececil.runtime.StandardStreams;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.VoidValue;

/** The primitives of {@code stream} and of files. All go through the embedder's sandbox. */
final class StreamPrimitives {
  private StreamPrimitives() {}

  private static StandardStreams streams(Node node) {
    return DieselContext.get(node).streams();
  }

  private static TruffleFile file(TruffleString path, Node node) {
    return DieselContext.get(node).env().getPublicTruffleFile(Strings.toJava(path));
  }

  private static String quoted(TruffleString text) {
    return Literals.quoted(Strings.toJava(text), '"');
  }

  abstract static class Open extends BinaryPrimitive {
    @Specialization
    @TruffleBoundary
    long open(TruffleString path, TruffleString mode) {
      String name = quoted(path);
      try {
        return switch (Strings.toJava(mode)) {
          case "r" -> streams(this).addInput(name, file(path, this).newInputStream());
          case "w" -> streams(this).addOutput(name, file(path, this).newOutputStream());
          case "a" -> streams(this).addOutput(name, appending(file(path, this)));
          default -> throw Failures.invalid(Requirement.FILE_MODE, quoted(mode), this);
        };
      } catch (IOException
          | SecurityException
          | IllegalArgumentException
          | UnsupportedOperationException e) {
        throw Failures.inputOutput(Access.OPEN, name, e, this);
      }
    }

    private static OutputStream appending(TruffleFile file) throws IOException {
      return file.newOutputStream(StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  abstract static class Close extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    Object close(long descriptor) {
      streams(this).close(descriptor, this);
      return VoidValue.INSTANCE;
    }
  }

  abstract static class Write extends BinaryPrimitive {
    @Specialization
    @TruffleBoundary
    Object write(long descriptor, TruffleString text) {
      streams(this).write(descriptor, Strings.toJava(text), this);
      return VoidValue.INSTANCE;
    }
  }

  abstract static class Flush extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    Object flush(long descriptor) {
      streams(this).get(descriptor).flush(this);
      return VoidValue.INSTANCE;
    }
  }

  abstract static class AtEnd extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    boolean test(long descriptor) {
      return streams(this).get(descriptor).atEnd(this);
    }
  }

  abstract static class ReadLine extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    TruffleString read(long descriptor) {
      return StringPrimitives.checked(streams(this).get(descriptor).readLine(this), this);
    }
  }

  abstract static class ReadAll extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    TruffleString read(long descriptor) {
      return StringPrimitives.checked(streams(this).get(descriptor).readAll(this), this);
    }
  }

  abstract static class FileExists extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    boolean test(TruffleString path) {
      try {
        return !path.isEmpty() && file(path, this).exists();
      } catch (IllegalArgumentException malformed) {
        return false;
      } catch (SecurityException | UnsupportedOperationException e) {
        throw Failures.inputOutput(Access.FIND, quoted(path), e, this);
      }
    }
  }

  abstract static class DeleteFile extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    Object delete(TruffleString path) {
      try {
        file(path, this).delete();
        return VoidValue.INSTANCE;
      } catch (IOException
          | SecurityException
          | IllegalArgumentException
          | UnsupportedOperationException e) {
        throw Failures.inputOutput(Access.DELETE, quoted(path), e, this);
      }
    }
  }
}
