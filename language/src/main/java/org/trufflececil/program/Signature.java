package org.trufflececil.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Privacy;
import org.trufflececil.syntax.tree.TypeExpr;

/** An interface that a function offers; a field gives one to its getter and one to its setter. */
public record Signature(
    GenericFunction function,
    List<Formal> formals,
    @Nullable TypeExpr result,
    Privacy privacy,
    Declaration declaration) {

  /** What each argument must be for this signature to admit it, as far as classes can tell. */
  public List<ErasedType> erasedFormals() {
    Erasure erasure = new Erasure(declaration, formals);
    return formals.stream().map(erasure::ofFormal).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
