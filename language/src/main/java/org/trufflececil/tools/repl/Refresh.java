package org.trufflececil.tools.repl;

import java.util.List;
import org.trufflececil.program.code.Routine;

/** {@code :refresh}. If an initializer fails, the former values come back. */
record Refresh(Workspace workspace) {
  void run() {
    List<Routine> initializers = workspace.initializers();
    Runnable restore = workspace.context.storage().clear();
    boolean isDone = false;
    try {
      initializers.forEach(workspace::run);
      isDone = true;
    } finally {
      if (!isDone) {
        restore.run();
      }
    }
  }
}
