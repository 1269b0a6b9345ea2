package org.trufflececil.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.trufflececil.program.Includes;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.SourceFile;

/** The sources of the standard library, which are resources of this module. */
public final class LibraryFiles implements Includes {
  public static final String LANGUAGE_ID = "diesel";
  private static final String FOLDER = "/org/trufflececil/library/";

  /** The file that includes all the others. */
  public static SourceFile prelude() {
    return Parser.parse(read("prelude.diesel"), Dialect.DIESEL);
  }

  @Override
  public Source find(Decl.Include include) {
    return read(include.path());
  }

  @Override
  public String identityOf(Source source) {
    return source.getName();
  }

  private static Source read(String file) {
    try (InputStream stream = LibraryFiles.class.getResourceAsStream(FOLDER + file)) {
      String text = new String(requireNonNull(stream, file).readAllBytes(), StandardCharsets.UTF_8);
      return Source.newBuilder(LANGUAGE_ID, text, "library/".concat(file))
          .internal(true)
          .cached(false)
          .build();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
