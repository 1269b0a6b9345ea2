package org.trufflececil.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.graalvm.polyglot.Source;

/** Makes sources of files and streams, named as the user typed them. */
public final class Sources {
  public static final String DIESEL = "diesel";
  public static final String CECIL = "cecil";

  /** Keeps an endless stream from filling the memory. */
  private static final int MAX_BYTES = 256 << 20;

  private final String dialect;
  private final Path directory;
  private final Workbench workbench;

  Sources(String dialect, Path directory, Workbench workbench) {
    this.dialect = dialect;
    this.directory = directory;
    this.workbench = workbench;
  }

  /** The file's ending sets its dialect, if it has one of ours. */
  public Source ofFile(String path) {
    String language = path.endsWith(".cecil") ? CECIL : path.endsWith(".diesel") ? DIESEL : dialect;
    try {
      Path file = readable(path);
      try (InputStream in = Files.newInputStream(file)) {
        return Source.newBuilder(language, file.toFile()).name(path).content(read(in)).build();
      }
    } catch (IOException failure) {
      throw unreadable(path, String.valueOf(failure.getMessage()));
    }
  }

  Source ofInput(InputStream in) {
    try {
      return ofText("<stdin>", read(in));
    } catch (IOException failure) {
      throw unreadable("standard input", String.valueOf(failure.getMessage()));
    }
  }

  public Source ofText(String name, String text) {
    return Source.newBuilder(dialect, text, name).buildLiteral();
  }

  /** Resolves a path, or says why it cannot be read. */
  Path readable(String path) {
    Path file;
    try {
      file = directory.resolve(path);
    } catch (InvalidPathException invalid) {
      throw unreadable(path, "not a valid file name");
    }
    if (!Files.exists(file)) {
      throw unreadable(path, "no such file");
    } else if (Files.isDirectory(file)) {
      throw unreadable(path, "it is a folder");
    } else if (!Files.isReadable(file)) {
      throw unreadable(path, "permission denied");
    }
    return file;
  }

  private String read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MB");
    }
    return workbench.decode(bytes);
  }

  private static UsageException unreadable(String path, String reason) {
    return new UsageException("cannot read " + path + ": " + reason);
  }
}
