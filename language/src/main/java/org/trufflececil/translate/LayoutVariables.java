package org.trufflececil.translate;

import com.oracle.truffle.api.frame.MaterializedFrame;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.tools.FrameVariables;
import org.trufflececil.nodes.tools.Variable;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.Closure;

/** Finds variables for tools, where a layout has put them. */
record LayoutVariables(FrameLayout layout) implements FrameVariables {
  @Override
  public Routine routine() {
    return layout.routine();
  }

  @Override
  public @Nullable Variable find(MaterializedFrame frame, Local local) {
    FrameLayout.Place place = layout.find(local);
    if (place instanceof FrameLayout.InSlot(LocalSlot slot) && slot.isBound(frame)) {
      return slot.isShared(frame)
          ? new Variable.InCell(slot.cell(frame))
          : new Variable.InSlot(frame, slot.index);
    }
    if (place instanceof FrameLayout.Captured(int index)) {
      Object captured = ((Closure) frame.getArguments()[0]).capture(index);
      return captured instanceof Cell cell
          ? new Variable.InCell(cell)
          : new Variable.Fixed(captured);
    }
    int position = routine().parameters().indexOf(local);
    int first = routine().nesting() == null ? 0 : 1;
    return position < 0 ? null : new Variable.Argument(frame, first + position);
  }
}
