package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Describes nodes to tools. It lies above the nodes, which pass a tool's questions on to it. */
public interface Inspector {
  /**
   * The innermost scope at a node, as an interop object.
   *
   * @param frame null if only the names are wanted
   * @param isEntering whether the node has yet to run
   */
  Object scopeAt(Node node, @Nullable MaterializedFrame frame, boolean isEntering);

  /** An interop object with the name of the variable that a node reads or writes. */
  Object variableAt(Node node);
}
