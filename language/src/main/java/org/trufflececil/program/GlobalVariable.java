package org.trufflececil.program;

import org.trufflececil.syntax.tree.Decl;

/** A variable of the top level or of a module. */
public final class GlobalVariable implements Entity {
  Declaration declaration;

  GlobalVariable(Declaration declaration) {
    this.declaration = declaration;
  }

  public Declaration declaration() {
    return declaration;
  }

  public Decl.Let syntax() {
    return (Decl.Let) declaration.syntax();
  }

  @Override
  public String name() {
    return syntax().name().text();
  }
}
