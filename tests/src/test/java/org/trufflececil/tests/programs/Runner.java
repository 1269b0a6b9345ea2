package org.trufflececil.tests.programs;

import java.nio.file.Path;
import org.trufflececil.tests.Outcome;

/** A way to carry out a launch. */
interface Runner {
  /** Runs with {@code scratch}, an empty folder, in the environment variable {@code SCRATCH}. */
  Outcome run(Launch launch, Path scratch);
}
