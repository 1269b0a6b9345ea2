package org.trufflececil.lookup;

/** Whether something holds of the arguments: yes, no, or not until a condition is evaluated. */
sealed interface Verdict permits Verdict.Known, Condition {
  /** A settled verdict. */
  enum Known implements Verdict {
    YES,
    NO
  }

  static Verdict of(boolean holds) {
    return holds ? Known.YES : Known.NO;
  }

  /** Conjunction. A settled answer wins over an open one, so that nothing is tested in vain. */
  default Verdict and(Verdict other) {
    return this == Known.YES || other == Known.NO ? other : this;
  }

  default Verdict or(Verdict other) {
    return this == Known.NO || other == Known.YES ? other : this;
  }
}
