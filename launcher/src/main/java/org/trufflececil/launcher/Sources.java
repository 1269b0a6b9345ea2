package org.trufflececil.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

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
        return script(
                language, Source.newBuilder(language, file.toFile()).name(path).content(read(in)))
            .build();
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
    return script(dialect, Source.newBuilder(dialect, text, name)).buildLiteral();
  }

  private static Source.Builder script(String language, Source.Builder source) {
    return source.option(language.concat(".DiscardResult"), "true");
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
    String text = new String(bytes, UTF_8);
    return needsRepair(text) ? workbench.decode(bytes) : text;
  }

  /** Clean UTF-8 does without the workbench, whose first use slows the start. */
  private static boolean needsRepair(String text) {
    return text.startsWith("\uFEFF") || text.indexOf('\uFFFD') >= 0 || text.indexOf('\r') >= 0;
  }

  private static UsageException unreadable(String path, String reason) {
    return new UsageException("cannot read " + path + ": " + reason);
  }
}
