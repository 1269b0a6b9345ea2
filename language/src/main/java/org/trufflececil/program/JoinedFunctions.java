package org.trufflececil.program;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Privacy;

/**
 * The function names that Cecil's methods bind in one scope. Cecil has no declaration for a
 * function, so a name lasts as long as any method holds it, and is as public as the most public.
 */
final class JoinedFunctions {
  private final Map<Key, NavigableMap<Privacy, Set<Member>>> holders = new HashMap<>();

  /** Kept after their last method goes, so that fields keep their values when linked again. */
  private final Map<Key, GenericFunction> own = new HashMap<>();

  /** The function that the scope declares for a name that it sees no other function of. */
  GenericFunction ownFunction(Key key, Scope scope) {
    return own.computeIfAbsent(key, unused -> new GenericFunction(key, scope));
  }

  Set<Key> keys() {
    return holders.keySet();
  }

  @Nullable Member member(Key key) {
    NavigableMap<Privacy, Set<Member>> byPrivacy = holders.get(key);
    return byPrivacy == null ? null : byPrivacy.lastEntry().getValue().iterator().next();
  }

  void hold(Key key, Member holder) {
    holders
        .computeIfAbsent(key, unused -> new TreeMap<>())
        .computeIfAbsent(holder.privacy(), unused -> new LinkedHashSet<>())
        .add(holder);
  }

  void release(Key key, Member holder) {
    NavigableMap<Privacy, Set<Member>> byPrivacy = requireNonNull(holders.get(key));
    Set<Member> peers = requireNonNull(byPrivacy.get(holder.privacy()));
    peers.remove(holder);
    if (peers.isEmpty()) {
      byPrivacy.remove(holder.privacy());
    }
    if (byPrivacy.isEmpty()) {
      holders.remove(key);
    }
  }
}
