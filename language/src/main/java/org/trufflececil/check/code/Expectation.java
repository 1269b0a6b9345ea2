package org.trufflececil.check.code;

import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Type;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.TypeExpr;

/**
 * A type that some value must have.
 *
 * @param origin where that is written, if it is
 */
record Expectation(Type type, @Nullable Span origin) {
  static Expectation of(Type type, @Nullable TypeExpr written) {
    return new Expectation(type, written == null ? null : written.span());
  }
}
