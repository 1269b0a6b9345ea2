package org.trufflececil.syntax.tree;

/** A link to one parent or supertype. Only {@code subtypes} can have a target that is not named. */
public record Relation(Kind kind, TypeExpr target) {
  /** {@code isa} is both of the others. */
  public enum Kind {
    ISA,
    INHERITS,
    SUBTYPES
  }
}
