package org.trufflececil.runtime;

import java.util.Locale;

/** The kinds of run-time error. The library declares a class for each, by the same name. */
public enum ErrorKind {
  MESSAGE_NOT_UNDERSTOOD,
  MESSAGE_AMBIGUOUS,
  AMBIGUOUS_REFERENCE,
  NAME_ERROR,
  UNINITIALIZED_VARIABLE,
  UNINITIALIZED_FIELD,
  FIELD_INITIALIZER_ERROR,
  INSTANTIATION_ERROR,
  BROKEN_PROMISE,
  NON_LOCAL_RETURN_ERROR,
  STACK_OVERFLOW,
  OUT_OF_MEMORY,
  PRECONDITION_FAILED,
  POSTCONDITION_FAILED,
  INVALID_ARGUMENT,
  DIVISION_BY_ZERO,
  INDEX_OUT_OF_BOUNDS,
  NEGATIVE_LENGTH,
  LIMIT_EXCEEDED,
  IO_ERROR,
  INTEROP_ERROR;

  public String className() {
    return name().toLowerCase(Locale.ROOT);
  }
}
