package org.trufflececil.lookup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;

/** Decides whether a value belongs to one class, as a closure's specialized formal must. */
public final class Membership {
  private Membership() {}

  /**
   * The predicates whose conditions must hold, in order, for an instance of {@code actual} to
   * belong to {@code target}; null if it never does.
   */
  public static @Nullable List<ClassDef> conditions(ClassDef actual, ClassDef target) {
    if (!actual.mayBelongTo(target)) {
      return null;
    }
    return Facts.conditionsOf(target).stream()
        .filter(predicate -> !actual.descendsFrom(predicate))
        .toList();
  }
}
