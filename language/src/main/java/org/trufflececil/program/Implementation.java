package org.trufflececil.program;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a method does when lookup has chosen it. */
public sealed interface Implementation {
  /** Runs the body of the method's declaration. */
  record Written() implements Implementation {}

  /** Runs a built-in; {@code name} is null if the body is only in languages that we do not run. */
  record Primitive(@Nullable String name, List<String> languages) implements Implementation {}

  /** Invokes the closure that is the first argument. */
  record Eval() implements Implementation {}

  /** Reads a field. */
  record Getter(FieldDef field) implements Implementation {}

  /** Writes a field. */
  record Setter(FieldDef field) implements Implementation {}
}
