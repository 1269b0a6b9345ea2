package org.trufflececil.program;

import java.util.HashSet;
import java.util.Set;

/** Gathers what the program's batches have changed, until the interpreter asks. */
public final class Changes {
  /**
   * What compiled code can no longer rely on.
   *
   * @param names the names whose meaning, or whose function's methods, may have changed
   * @param isStructural whether the inheritance graph or the imports did, which affects every name
   */
  public record Summary(Set<String> names, boolean isStructural) {}

  private Set<String> names = new HashSet<>();
  private boolean isStructural;
  private int structureVersion;

  void touch(String name) {
    names.add(name);
  }

  /** Runs a change that no code can have relied on being absent. */
  void unrecorded(Runnable change) {
    Set<String> recorded = names;
    names = new HashSet<>();
    change.run();
    names = recorded;
  }

  void restructure() {
    isStructural = true;
    structureVersion++;
  }

  int structureVersion() {
    return structureVersion;
  }

  Summary drain() {
    Summary summary = new Summary(names, isStructural);
    names = new HashSet<>();
    isStructural = false;
    return summary;
  }
}
