package org.trufflececil.program.resolve;

import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Declaration;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.SourceFile;

/** What resolving the statements of a file asks of the linker besides. */
public interface FileLinking extends Linking {
  /** Null for the declarations that the program keeps no record of, such as pragmas. */
  @Nullable Declaration declarationOf(Decl syntax);

  /** Null if the file was part of the program already. */
  @Nullable SourceFile fileIncludedBy(Decl.Include include);
}
