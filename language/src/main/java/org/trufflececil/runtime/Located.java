package org.trufflececil.runtime;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;

/** A node that knows which text it came from. */
public interface Located {
  /** Null for a node that stands for no text of its own. */
  @Nullable Span span();
}
