package org.trufflececil.syntax.tree;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/** The introduction of a type variable: {@code T >= lower <= upper}. */
public record TypeVariable(
    String name, @Nullable TypeExpr lower, @Nullable TypeExpr upper, Span span) {}
