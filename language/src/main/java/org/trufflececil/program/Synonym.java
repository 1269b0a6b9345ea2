package org.trufflececil.program;

import org.trufflececil.syntax.tree.Decl;

/** Another name for a type. */
public record Synonym(Declaration declaration) implements Entity {
  public Decl.Synonym syntax() {
    return (Decl.Synonym) declaration.syntax();
  }

  @Override
  public String name() {
    return syntax().name().text();
  }
}
