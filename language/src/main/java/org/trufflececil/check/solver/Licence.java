package org.trufflececil.check.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Type;
import org.trufflececil.program.Names;

/** What the signatures say of a message (D 3.4.1, 5.8). */
public sealed interface Licence {
  /**
   * The message is allowed.
   *
   * @param function the one that the types choose; null if they leave that to run time
   */
  record Granted(Type result, Offers.@Nullable Function function) implements Licence {}

  /** No signature takes the arguments. */
  record Refused() implements Licence {}

  /** Several equally near functions take them. */
  record Tied(List<Names.Sighting> functions) implements Licence {}
}
