package org.trufflececil.check.types;

/** How the subtyping of a type follows that of one of its parts (D 4.4). */
public enum Variance {
  COVARIANT,
  CONTRAVARIANT,
  INVARIANT;

  /** The variance of a part that stands at {@code inner} within a part of this variance. */
  public Variance then(Variance inner) {
    if (this == INVARIANT || inner == INVARIANT) {
      return INVARIANT;
    }
    return this == inner ? COVARIANT : CONTRAVARIANT;
  }

  /** The variance of something that stands at two places. */
  public Variance and(Variance other) {
    return this == other ? this : INVARIANT;
  }
}
