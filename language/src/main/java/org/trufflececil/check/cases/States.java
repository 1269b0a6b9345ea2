package org.trufflececil.check.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trufflececil.lookup.Membership;
import org.trufflececil.program.ClassDef;

/**
 * The states that the objects of one class can be in: the truth values for the conditions of its
 * predicate classes that break no {@code disjoint} or {@code cover} declaration.
 */
final class States {
  private enum Truth {
    TRUE,
    FALSE,
    OPEN
  }

  private final ClassDef actual;
  private final List<Partition> partitions;
  private final Map<ClassDef, Optional<List<ClassDef>>> conditions = new HashMap<>();

  States(ClassDef actual, List<Partition> partitions) {
    this.actual = actual;
    this.partitions = partitions;
  }

  /** A value that is equal for two classes only if the declarations say the same of both. */
  Object behaviour() {
    return partitions.stream()
        .flatMap(partition -> partition.members().stream())
        .map(member -> List.of(member, conditionsOf(member)))
        .toList();
  }

  /** Whether the conditions that are not yet decided can be, in keeping with the declarations. */
  boolean allows(Map<ClassDef, Boolean> decided, Runnable step) {
    step.run();
    List<ClassDef> uncovered = null;
    for (Partition partition : partitions) {
      List<ClassDef> open = new ArrayList<>();
      int holding = 0;
      for (ClassDef part : partition.parts()) {
        Truth truth = truthOf(part, decided);
        holding += truth == Truth.TRUE ? 1 : 0;
        if (truth == Truth.OPEN) {
          open.add(part);
        }
      }
      if (holding > 1 && partition.isDisjoint()) {
        return false;
      }
      ClassDef whole = partition.whole();
      if (holding == 0
          && whole != null
          && truthOf(whole, decided) == Truth.TRUE
          && (uncovered == null || open.size() < uncovered.size())) {
        uncovered = open;
      }
    }
    // With every cover met, making the remaining conditions false can break nothing.
    return uncovered == null
        || uncovered.stream().anyMatch(part -> allows(with(part, decided), step));
  }

  /** The decisions, and those that put an object into a class that it can belong to. */
  Map<ClassDef, Boolean> with(ClassDef member, Map<ClassDef, Boolean> decided) {
    Map<ClassDef, Boolean> more = new HashMap<>(decided);
    conditionsOf(member).orElse(List.of()).forEach(condition -> more.put(condition, true));
    return more;
  }

  private Truth truthOf(ClassDef member, Map<ClassDef, Boolean> decided) {
    Optional<List<ClassDef>> needed = conditionsOf(member);
    if (needed.isEmpty()) {
      return Truth.FALSE;
    }
    Truth truth = Truth.TRUE;
    for (ClassDef condition : needed.get()) {
      Boolean holds = decided.get(condition);
      if (holds == null) {
        truth = Truth.OPEN;
      } else if (!holds) {
        return Truth.FALSE;
      }
    }
    return truth;
  }

  private Optional<List<ClassDef>> conditionsOf(ClassDef member) {
    return conditions.computeIfAbsent(
        member, unused -> Optional.ofNullable(Membership.conditions(actual, member)));
  }
}
