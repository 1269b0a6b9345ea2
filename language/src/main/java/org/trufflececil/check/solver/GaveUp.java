package org.trufflececil.check.solver;

import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;

/** Ends a proof that has gone past one of the solver's limits. */
@SuppressWarnings("serial")
public final class GaveUp extends RuntimeException {
  private final transient Diagnostic warning;

  public GaveUp(Diagnostic warning) {
    super(null, null, false, false);
    this.warning = warning;
  }

  /** The warning, at the code that asked for the proof. */
  public Diagnostic at(Span place) {
    return warning.at(place);
  }
}
