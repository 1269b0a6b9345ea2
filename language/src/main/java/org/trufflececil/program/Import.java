package org.trufflececil.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Privacy;

/** One module that a scope imports or extends, and its chosen members if it takes only some. */
public record Import(
    Scope module,
    Decl.Import.Kind kind,
    Privacy privacy,
    @Nullable List<Decl.Import.Choice> choices) {

  /** The name inside the module that {@code alias} stands for, or null if it is not imported. */
  @Nullable Key original(Key alias) {
    if (choices == null) {
      return alias;
    }
    for (Decl.Import.Choice choice : choices) {
      if (choice.alias().equals(alias.text())) {
        return alias.renamed(choice.name());
      }
    }
    return null;
  }
}
