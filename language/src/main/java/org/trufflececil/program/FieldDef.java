package org.trufflececil.program;

import org.trufflececil.syntax.tree.Decl;

/** The storage of a field. Declaring the field again keeps it, and so keeps objects' values. */
public final class FieldDef {
  Declaration declaration;
  private final ClassDef owner;

  FieldDef(Declaration declaration, ClassDef owner) {
    this.declaration = declaration;
    this.owner = owner;
  }

  public Declaration declaration() {
    return declaration;
  }

  public Decl.Field syntax() {
    return (Decl.Field) declaration.syntax();
  }

  /** The class that its accessors are specialized on. */
  public ClassDef owner() {
    return owner;
  }

  public String name() {
    return syntax().name().text();
  }

  public boolean isShared() {
    return syntax().isShared();
  }
}
