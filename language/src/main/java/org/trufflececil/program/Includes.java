package org.trufflececil.program;

import com.oracle.truffle.api.source.Source;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Decl;

/** How the program reaches the files that it includes. */
public interface Includes {
  /**
   * The file that a declaration names, or null if it names the library, which is always there.
   *
   * @throws org.trufflececil.diagnostics.CompileError if there is no such file
   */
  @Nullable Source find(Decl.Include include);

  /** A text that is the same for all the paths to one file, or null if a source is no file. */
  @Nullable String identityOf(Source source);
}
