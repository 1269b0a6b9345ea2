package org.trufflececil.program.resolve;

import java.util.List;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Precedences;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Code;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;

/** What resolving code asks of the linker. */
public interface Linking {
  Precedences precedences();

  /** Has the code resolved again whenever the name comes to mean something else. */
  void dependOn(Name name);

  /**
   * Declares and links the methods, fields and objects of a Cecil body, in a scope of their own.
   */
  List<Declaration> declareLocally(List<Decl> declarations, Scope outer);

  /** Gives a declaration its code. */
  void define(Declaration declaration, Code code);
}
