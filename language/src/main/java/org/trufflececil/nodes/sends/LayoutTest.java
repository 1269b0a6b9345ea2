package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.trufflececil.runtime.Layout;

/**
 * Tests one argument for one layout, and tells the compiler how often each compare succeeds. Unlike
 * Truffle's profiles it rules out no outcome, which would cost a deoptimization when that came.
 */
final class LayoutTest {
  private final Layout layout;
  @CompilationFinal private long otherJavaClasses = 1;
  @CompilationFinal private long otherLayouts = 1;
  @CompilationFinal private long hits = 1;

  LayoutTest(Layout layout) {
    this.layout = layout;
  }

  /** The last test of a chain is not counted: compiled code never survives its failure. */
  boolean accepts(Object argument, boolean isLast) {
    if (isLast) {
      return layout.describes(argument);
    } else if (CompilerDirectives.inInterpreter()) {
      return acceptsAndCounts(argument);
    }
    double sameJavaClass = (double) (hits + otherLayouts);
    if (CompilerDirectives.injectBranchProbability(
            sameJavaClass / (sameJavaClass + (double) otherJavaClasses),
            layout.sharesJavaClassWith(argument))
        && CompilerDirectives.injectBranchProbability(
            (double) hits / sameJavaClass, layout.describes(argument))) {
      // A literal here would leave no branch for the probability to attach to.
      return !isLast;
    }
    return false;
  }

  private boolean acceptsAndCounts(Object argument) {
    if (!layout.sharesJavaClassWith(argument)) {
      otherJavaClasses++;
      return false;
    } else if (!layout.describes(argument)) {
      otherLayouts++;
      return false;
    }
    hits++;
    return true;
  }
}
