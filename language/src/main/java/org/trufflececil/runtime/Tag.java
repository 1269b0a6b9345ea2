package org.trufflececil.runtime;

/** Stands in a reference slot for a value that is kept unboxed beside it, or is on its way. */
enum Tag {
  LONG,
  DOUBLE,
  BOOLEAN,
  /** The field's default is being evaluated. */
  PENDING
}
