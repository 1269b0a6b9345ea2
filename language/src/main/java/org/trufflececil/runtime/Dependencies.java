package org.trufflececil.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.trufflececil.program.Changes;

/** The assumptions under which nodes and compiled code rely on the program as it stands. */
public final class Dependencies {
  private final Map<String, Assumption> byName = new HashMap<>();

  /** For each name, the names that selective imports have given to its functions. */
  private final Map<String, Set<String>> aliases = new HashMap<>();

  /** Holds until the name's meaning, its functions' methods, or the inheritance graph changes. */
  @TruffleBoundary
  public synchronized Assumption on(String name) {
    Assumption assumption = byName.get(name);
    if (assumption == null) {
      assumption = Assumption.create(name);
      byName.put(name, assumption);
    }
    return assumption;
  }

  /** Has a change to {@code original} count as a change to {@code alias} too. */
  public void alias(String original, String alias) {
    aliases.computeIfAbsent(original, unused -> new HashSet<>()).add(alias);
  }

  /** Has all code look at the program anew. A tool calls this from a thread of its own. */
  public synchronized void invalidateAll() {
    byName.values().forEach(Assumption::invalidate);
    byName.clear();
  }

  void invalidate(Changes.Summary changes) {
    if (changes.isStructural()) {
      invalidateAll();
    }
    for (String name : changes.names()) {
      invalidate(name);
      aliases.getOrDefault(name, Set.of()).forEach(this::invalidate);
    }
  }

  private synchronized void invalidate(String name) {
    Assumption assumption = byName.remove(name);
    if (assumption != null) {
      assumption.invalidate("declared anew");
    }
  }
}
