package org.trufflececil.program;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.syntax.tree.Decl;

/** The storage of a field. Declaring the field again keeps it, and so keeps objects' values. */
public final class FieldDef {
  /** The function of each declaration that reads this storage, supplanted ones included. */
  final List<GenericFunction> getters = new ArrayList<>(1);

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

  boolean servesOnly(GenericFunction getter) {
    return getters.stream().allMatch(getter::equals);
  }

  public boolean isShared() {
    return syntax().isShared();
  }
}
