package org.trufflececil.nodes;

import com.oracle.truffle.api.frame.FrameDescriptor;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.code.Routine;

/** Builds nodes from resolved code. It lies above the nodes, which ask for it as they need more. */
public interface Translator {
  /** Fresh nodes for a routine, and the frame that they need. */
  record Translation(ExpressionNode body, FrameDescriptor descriptor) {}

  Translation translate(Routine routine);

  /** A fresh node for the built-in of a name, or null if there is none. */
  @Nullable ActionNode primitive(String name);

  /** A fresh node that calls its first argument, a foreign function, with so many more. */
  ActionNode foreignCall(int argumentCount);
}
