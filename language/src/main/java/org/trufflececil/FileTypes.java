package org.trufflececil;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.SourceDecoder;

/** Tells the dialects' files by their endings. */
public final class FileTypes implements TruffleFile.FileTypeDetector {
  @Override
  public @Nullable String findMimeType(TruffleFile file) {
    String name = String.valueOf(file.getName());
    if (name.endsWith(".cecil")) {
      return CecilLanguage.MIME_TYPE;
    }
    return name.endsWith(".diesel") ? DieselLanguage.MIME_TYPE : null;
  }

  /** Lets an embedder's {@code Source} read a file as the launcher would. */
  @Override
  public @Nullable Charset findEncoding(TruffleFile file) throws IOException {
    return findMimeType(file) == null ? null : SourceDecoder.encodingOf(file.readAllBytes());
  }
}
