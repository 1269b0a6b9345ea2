package org.trufflececil.program.code;

import org.jspecify.annotations.Nullable;

/**
 * The code of one declaration.
 *
 * @param body a method's body, a field's default or a predicate's condition
 */
public record Code(@Nullable Routine body, @Nullable Contract contract) {
  public static final Code NONE = new Code(null, null);
}
