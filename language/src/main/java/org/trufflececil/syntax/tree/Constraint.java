package org.trufflececil.syntax.tree;

import java.util.List;
import org.trufflececil.diagnostics.Span;

/** One member of a {@code where} clause. */
public sealed interface Constraint {
  Span span();

  /** {@code sub <= sup}, or {@code sup >= sub}. */
  record Subtype(TypeExpr sub, TypeExpr sup, Span span) implements Constraint {}

  /** {@code signature f(:A, :B):R}. */
  record Signature(Reference function, List<Formal> formals, TypeExpr result, Span span)
      implements Constraint {}

  /** A bare type pattern, which stands for its own bounds and those that it inherits. */
  record Pattern(TypeExpr type, Span span) implements Constraint {}
}
