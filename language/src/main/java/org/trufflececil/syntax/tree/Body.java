package org.trufflececil.syntax.tree;

import java.util.Map;
import org.trufflececil.diagnostics.Span;

/** What a method runs. */
public sealed interface Body permits Expr.Block, Body.Primitive {
  Span span();

  /** {@code prim java: "name"}: the text given for each language. */
  record Primitive(Map<String, String> bindings, Span span) implements Body {}
}
