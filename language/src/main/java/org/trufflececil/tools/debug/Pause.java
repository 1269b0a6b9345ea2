package org.trufflececil.tools.debug;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.nodes.tools.FrameVariables;
import org.trufflececil.nodes.tools.Variable;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Activation;
import org.trufflececil.runtime.Located;

/** A point in a routine, as a tool names it: by a node, and a frame that the node runs in. */
record Pause(Routine routine, Span place, Reach reach) {
  /**
   * The point that a node stands for. The frame of a caller is that of its root, so a node in a
   * body that runs in place there stands for the send that the body serves.
   */
  static Pause at(Node location, @Nullable Frame frame, boolean isEntering) {
    FrameVariables variables = frame == null ? null : variablesOf(frame);
    Span place = null;
    for (Node node = location; node != null; node = node.getParent()) {
      if (place == null && node instanceof Located located) {
        place = located.span();
      }
      if (node instanceof Activation activation) {
        Routine routine = activation.routine();
        if (variables == null || variables.routine() == routine || node.getParent() == null) {
          Span known = place == null ? routine.span() : place;
          return new Pause(routine, known, new Reach(routine, known, isEntering));
        }
        place = null;
      }
    }
    throw new IllegalArgumentException("the node is in no routine");
  }

  /** The variables of the routines around this one, innermost first. */
  List<Local> outerLocals() {
    Routine.Nesting nesting = routine.nesting();
    return nesting == null ? List.of() : nesting.inSight();
  }

  /** All the variables in reach, innermost first. */
  List<Local> locals() {
    List<Local> locals = new ArrayList<>();
    reach.blocks().reversed().forEach(block -> locals.addAll(block.locals()));
    locals.addAll(outerLocals());
    return locals;
  }

  /** Null if the frame does not have the variable. */
  static @Nullable Variable find(MaterializedFrame frame, Local local) {
    FrameVariables variables = variablesOf(frame);
    return variables == null ? null : variables.find(frame, local);
  }

  private static @Nullable FrameVariables variablesOf(Frame frame) {
    return frame.getFrameDescriptor().getInfo() instanceof FrameVariables known ? known : null;
  }
}
