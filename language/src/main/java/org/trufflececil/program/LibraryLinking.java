package org.trufflececil.program;

import java.util.List;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.resolve.Linking;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;

/** Links the library's code, which never changes and so needs no transaction. */
record LibraryLinking(Program program) implements Linking {
  @Override
  public Precedences precedences() {
    return program.precedences(program.library());
  }

  @Override
  public void dependOn(Name name) {
    // No program can change what a name means inside the library.
  }

  @Override
  public List<Declaration> declareLocally(List<Decl> declarations, Scope outer) {
    throw new IllegalStateException("the library is Diesel, which has no local declarations");
  }

  @Override
  public void define(Declaration local, Code code) {
    local.code = code;
  }
}
