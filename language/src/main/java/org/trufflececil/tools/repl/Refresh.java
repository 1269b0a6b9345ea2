package org.trufflececil.tools.repl;

import java.util.List;
import org.trufflececil.program.code.Routine;

/** {@code :refresh}. If an initializer fails, the former values come back. */
record Refresh(Workspace workspace) {
  void run() {
    List<Routine> initializers = link();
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

  private List<Routine> link() {
    try {
      return LoadOrder.of(workspace.declarations()).stream()
          .map(each -> workspace.program.initializerOf(each, workspace.files.includes()))
          .toList();
    } finally {
      workspace.context.noticeChanges();
    }
  }
}
