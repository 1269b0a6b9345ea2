package org.trufflececil.program;

import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Relation;

/**
 * A link from a class to a parent or supertype, made by its own declaration or by an extension.
 *
 * @param target null for a supertype that is not a class, such as a closure type
 */
public record Edge(@Nullable ClassDef target, Relation relation, Declaration declaration) {
  public boolean inherits() {
    return relation.kind() != Relation.Kind.SUBTYPES;
  }

  public boolean subtypes() {
    return relation.kind() != Relation.Kind.INHERITS;
  }
}
