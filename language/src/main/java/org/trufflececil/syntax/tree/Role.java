package org.trufflececil.syntax.tree;

/** What may be done with a class or object. */
public enum Role {
  /** Diesel's {@code abstract class}, Cecil's {@code abstract}; also types and predicates. */
  ABSTRACT,
  /** Diesel's {@code class}, Cecil's {@code template}. */
  TEMPLATE,
  /** Diesel's {@code object}, Cecil's {@code concrete}. */
  CONCRETE,
  /** Cecil's default, which the checker leaves alone. */
  DYNAMIC,
  /** Diesel's {@code prim class}, whose instances only the interpreter makes. */
  PRIMITIVE
}
