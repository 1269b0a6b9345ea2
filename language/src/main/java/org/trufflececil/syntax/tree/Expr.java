package org.trufflececil.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/** An expression, or one of the statements that only a body can hold. */
public sealed interface Expr extends Item {
  /**
   * A Long, BigInteger (only if no Long holds it), Float, Double, String or Integer (a character).
   */
  record Literal(Object value, Span span) implements Expr {}

  /** The name of a variable or an object. */
  record Variable(Reference reference, Span span) implements Expr {}

  /** {@code [:T: a, b]}. */
  record VectorLiteral(@Nullable TypeExpr elementType, List<Expr> elements, Span span)
      implements Expr {}

  /** {@code &(formals):result { body }}. */
  record ClosureLiteral(List<Formal> formals, @Nullable TypeExpr result, Block body, Span span)
      implements Expr {}

  /**
   * {@code new C { ... }}, with one {@code isa} relation, or {@code object isa A, B { ... }}. In a
   * list of expressions the latter takes every bare name that follows it after a comma, since only
   * name resolution can tell a parent from the next argument.
   */
  record New(
      Dialect dialect,
      Role role,
      List<Relation> relations,
      List<FieldInitializer> initializers,
      Span span)
      implements Expr {}

  /** A message in prefix, dot or unary form. */
  record Send(Reference function, List<Expr> arguments, Span span) implements Expr {}

  /** Two or more operands, and the binary operators between them. */
  record OperatorChain(List<Expr> operands, List<Reference> operators, Span span) implements Expr {}

  /** {@code resend}, whose arguments are absent when it has no parentheses. */
  record Resend(@Nullable List<Argument> arguments, Span span) implements Expr {
    /** An argument, with the ancestor after its {@code @} if it is directed. */
    public record Argument(Expr value, @Nullable Reference direction) {}
  }

  /** A body with its brackets; its value is that of its last item, or void after a declaration. */
  record Block(List<Item> items, Span span) implements Expr, Body {}

  /** {@code target := value}, where the target is a Variable, a Send or an OperatorChain. */
  record Assignment(Expr target, Expr value, Span span) implements Expr {}

  /** {@code ^ value}, the last item of a body. */
  record Return(@Nullable Expr value, Span span) implements Expr {}
}
