package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.frame.MaterializedFrame;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;

/** Finds variables in the frames of one translated routine. It is their descriptor's info. */
public interface FrameVariables {
  Routine routine();

  /** Null if the frame does not have the variable. */
  @Nullable Variable find(MaterializedFrame frame, Local local);
}
