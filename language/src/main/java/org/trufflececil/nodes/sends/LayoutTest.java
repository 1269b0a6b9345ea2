package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.trufflececil.runtime.Layout;

/** Tests one argument for one layout, and tells the compiler how often each compare succeeds. */
final class LayoutTest {
  private final Layout layout;
  private final CountingConditionProfile hasJavaClass = CountingConditionProfile.create();
  private final CountingConditionProfile hasLayout = CountingConditionProfile.create();

  LayoutTest(Layout layout) {
    this.layout = layout;
  }

  /** The last test of a chain is not counted: compiled code never survives its failure. */
  boolean accepts(Object argument, boolean isLast) {
    if (isLast) {
      return layout.describes(argument);
    }
    return hasJavaClass.profile(layout.sharesJavaClassWith(argument))
        && hasLayout.profile(layout.describes(argument));
  }
}
