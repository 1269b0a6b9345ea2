package org.trufflececil.runtime;

/** A root node of ours. No code is shared between contexts, so each root knows its own. */
public interface ContextRoot {
  DieselContext context();
}
