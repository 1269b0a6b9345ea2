package org.trufflececil.nodes.sends;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;

/**
 * A megamorphic send. The table finds the target; the first targets met get actions of their own,
 * which the compiler can inline behind a switch, and the others an indirect call.
 */
final class TableNode extends ActionNode {
  private static final int MOST_ACTIONS = 24;

  private final DispatchTable table;
  private final BranchProfile meetsBuiltIn = BranchProfile.create();

  @CompilationFinal(dimensions = 1)
  private int[] numbers = {};

  @Children private ActionNode[] actions = {};
  @Child private @Nullable IndirectCallNode others;

  TableNode(DispatchTable table) {
    this.table = table;
  }

  @Override
  @ExplodeLoop
  public Object call(Object[] arguments) {
    DispatchTable.Row target = table.find(arguments, meetsBuiltIn);
    if (others != null) {
      return others.call(table.callTargetOf(target), arguments);
    }
    int number = target.number;
    for (int index = 0; index < numbers.length; index++) {
      if (number == numbers[index]) {
        return actions[index].call(arguments);
      }
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    extend(target);
    return call(arguments);
  }

  private void extend(DispatchTable.Row target) {
    if (actions.length == MOST_ACTIONS) {
      others = insert(IndirectCallNode.create());
      numbers = new int[0];
      actions = new ActionNode[0];
      return;
    }
    ActionNode[] moreActions = Arrays.copyOf(actions, actions.length + 1);
    int[] moreNumbers = Arrays.copyOf(numbers, numbers.length + 1);
    moreActions[actions.length] =
        insert(new Actions(table.selector, null, target.receiver).of(requireNonNull(target.plan)));
    moreNumbers[numbers.length] = target.number;
    actions = moreActions;
    numbers = moreNumbers;
  }
}
