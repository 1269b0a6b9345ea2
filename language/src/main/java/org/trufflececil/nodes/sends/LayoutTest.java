package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.trufflececil.runtime.Layout;

/** Tests one argument for one layout, and tells the compiler how often each compare succeeds. */
final class LayoutTest {
  /** Unlike Truffle's profiles this rules out no outcome, so it never costs a deoptimization. */
  private static final class Odds {
    @CompilationFinal private long yes = 1;
    @CompilationFinal private long no = 1;

    boolean profile(boolean outcome) {
      if (CompilerDirectives.inCompiledCode()) {
        double successes = (double) yes;
        return CompilerDirectives.injectBranchProbability(
            successes / (successes + (double) no), outcome);
      } else if (outcome) {
        yes++;
      } else {
        no++;
      }
      return outcome;
    }
  }

  private final Layout layout;
  private final Odds hasJavaClass = new Odds();
  private final Odds hasLayout = new Odds();

  LayoutTest(Layout layout) {
    this.layout = layout;
  }

  /** The last test of a chain is not counted: compiled code never survives its failure. */
  boolean accepts(Object argument, boolean isLast) {
    // Each probability must feed a branch: Graal refuses one whose outcome is simply returned.
    if (!isLast
        && !(hasJavaClass.profile(layout.sharesJavaClassWith(argument))
            && hasLayout.profile(layout.describes(argument)))) {
      return false;
    }
    return !isLast || layout.describes(argument);
  }
}
