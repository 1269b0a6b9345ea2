package org.trufflececil.translate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.tools.OpenSlotNode;
import org.trufflececil.nodes.tools.OpenVariablesNode;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.ClosureCode;

/**
 * The frame of a routine under the debugger. Every variable in sight, formals and constants too, is
 * a cell in a slot, so that a change to it reaches all the closures that share it.
 */
final class OpenFrameLayout extends FrameLayout {
  private final @Nullable ClosureCode code;
  private final List<Local> outer;

  OpenFrameLayout(Interpreter interpreter, Routine routine) {
    super(interpreter, routine);
    this.code = routine.nesting() == null ? null : interpreter.tooling().openCodeOf(routine);
    this.outer = code == null ? List.of() : code.captures();
  }

  /** Gives the formals and outer variables their slots, and makes the node that fills those. */
  ExpressionNode prologue() {
    return new OpenVariablesNode(code, allocateAll(outer), allocateAll(routine().parameters()));
  }

  @Override
  LocalSlot slotFor(Local local) {
    LocalSlot slot = new LocalSlot(allocateHidden(), local, true);
    slot.expectSharing();
    return slot;
  }

  /** Variables outlast their blocks, so that a pause on a method's return still shows them. */
  @Override
  int[] slotsToClear(int[] slots) {
    return new int[0];
  }

  @Override
  boolean isCaptured(Local local) {
    return outer.contains(local);
  }

  @Override
  ExpressionNode capture(Local local) {
    return new OpenSlotNode(((InSlot) requireNonNull(find(local))).slot());
  }

  private LocalSlot[] allocateAll(List<Local> locals) {
    return locals.stream().map(this::allocate).toArray(LocalSlot[]::new);
  }
}
