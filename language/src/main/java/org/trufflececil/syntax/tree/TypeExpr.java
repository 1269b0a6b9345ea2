package org.trufflececil.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/** A type or type pattern as written. */
public sealed interface TypeExpr {
  Span span();

  /**
   * A class, synonym or type variable; also {@code any}, {@code none}, {@code void}, {@code
   * dynamic}.
   */
  record Named(Reference reference) implements TypeExpr {
    @Override
    public Span span() {
      return reference.span();
    }
  }

  /** A backquoted type variable, which joins those of the enclosing declaration. */
  record Binding(TypeVariable variable, Span span) implements TypeExpr {}

  /** {@code &(A, B):R}. */
  record Closure(List<TypeExpr> arguments, @Nullable TypeExpr result, Span span)
      implements TypeExpr {}

  /** {@code A | B}. */
  record Union(TypeExpr left, TypeExpr right, Span span) implements TypeExpr {}

  /** {@code A & B}. */
  record Intersection(TypeExpr left, TypeExpr right, Span span) implements TypeExpr {}
}
