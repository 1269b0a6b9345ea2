package org.trufflececil.syntax.tree;

import java.util.List;
import org.trufflececil.diagnostics.Span;

/** A use of a name, with its explicit type arguments, whose number is part of the name. */
public record Reference(Name name, List<TypeExpr> typeArguments, Span span) {
  public static Reference to(Name name) {
    return new Reference(name, List.of(), name.span());
  }
}
