package org.trufflececil.syntax.tree;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/** {@code field@location := value}, in an object declaration or constructor. */
public record FieldInitializer(
    Reference field, @Nullable Reference location, Expr value, Span span) {}
