package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Plan;
import org.trufflececil.nodes.ActionNode;

/** One fork of a plan's decision tree. A branch gets its nodes when it is first taken. */
final class PredicateTestNode extends ActionNode {
  private final Plan.Test test;
  private final Actions actions;
  private final int position;
  private final CountingConditionProfile profile = CountingConditionProfile.create();
  @Child private ConditionNode condition;
  @Child private @Nullable ActionNode ifTrue;
  @Child private @Nullable ActionNode ifFalse;

  PredicateTestNode(Plan.Test test, Actions actions) {
    this.test = test;
    this.actions = actions;
    this.position = test.position();
    this.condition = new ConditionNode(actions.selector().interpreter(), test.predicate());
  }

  @Override
  public Object call(Object[] arguments) {
    return holds(arguments[position]) ? ifTrue().call(arguments) : ifFalse().call(arguments);
  }

  @Override
  public Object call1(Object first) {
    return holds(first) ? ifTrue().call1(first) : ifFalse().call1(first);
  }

  @Override
  public Object call2(Object first, Object second) {
    return holds(position == 0 ? first : second)
        ? ifTrue().call2(first, second)
        : ifFalse().call2(first, second);
  }

  private boolean holds(Object argument) {
    return profile.profile(condition.holds(argument));
  }

  private ActionNode ifTrue() {
    if (ifTrue == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      ifTrue = insert(actions.of(test.given(true)));
    }
    return ifTrue;
  }

  private ActionNode ifFalse() {
    if (ifFalse == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      ifFalse = insert(actions.of(test.given(false)));
    }
    return ifFalse;
  }
}
