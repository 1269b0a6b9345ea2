package org.trufflececil.syntax.tree;

import org.trufflececil.diagnostics.Span;

/** A member of a file, a module or a body: a declaration or a statement. */
public sealed interface Item permits Decl, Expr {
  Span span();
}
