package org.trufflececil.syntax.tree;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/**
 * A formal argument. Where the specializer is also the type (Diesel's {@code x@C}, Cecil's {@code
 * x@:C}, any closure's {@code x@C}) both are filled in, and {@code x@T <= C} has the specializer
 * {@code C} and a {@link TypeExpr.Binding} as its type.
 */
public record Formal(
    @Nullable String name, @Nullable Reference specializer, @Nullable TypeExpr type, Span span) {}
