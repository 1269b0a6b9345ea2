package org.trufflececil.runtime;

import org.trufflececil.program.code.Routine;

/**
 * A node that stands for one running routine: a root, or a body that runs in place at its call
 * site.
 */
public interface Activation {
  Routine routine();
}
