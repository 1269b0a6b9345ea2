package org.trufflececil.program;

/** As much of a type as the class of a value can decide. */
public sealed interface ErasedType {
  /** {@code dynamic}, a closure type, or a type variable with no bound. */
  record Anything() implements ErasedType {}

  /** {@code none}. */
  record Nothing() implements ErasedType {}

  /** A class or a Cecil type. */
  record Named(ClassDef target) implements ErasedType {}

  /** {@code A | B}. */
  record Either(ErasedType left, ErasedType right) implements ErasedType {}

  /** {@code A & B}. */
  record Both(ErasedType left, ErasedType right) implements ErasedType {}
}
