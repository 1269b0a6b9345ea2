package org.trufflececil.lookup;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.ErasedType;
import org.trufflececil.program.Method;

/** What is known of the arguments: their classes, and the conditions evaluated so far. */
final class Facts {
  private final List<ClassDef> classes;
  private final Map<Condition, Boolean> evaluated;

  /** What follows from them for each predicate class that has been asked about. */
  private final Map<Condition, Verdict> memberships = new HashMap<>(0);

  Facts(List<ClassDef> classes) {
    this(classes, Map.of());
  }

  private Facts(List<ClassDef> classes, Map<Condition, Boolean> evaluated) {
    this.classes = classes;
    this.evaluated = evaluated;
  }

  Facts with(Condition condition, boolean holds) {
    Map<Condition, Boolean> more = new HashMap<>(evaluated);
    more.put(condition, holds);
    return new Facts(classes, more);
  }

  Verdict applies(Method method) {
    Verdict verdict = Verdict.Known.YES;
    for (int position = 0; position < classes.size() && verdict != Verdict.Known.NO; position++) {
      verdict = verdict.and(belongs(position, method.specializers().get(position)));
    }
    return verdict;
  }

  Verdict admits(List<ErasedType> formals) {
    Verdict verdict = Verdict.Known.YES;
    for (int position = 0; position < classes.size(); position++) {
      verdict = verdict.and(admits(position, formals.get(position)));
    }
    return verdict;
  }

  /**
   * The first condition that a method relies on only because an argument's class promised it, and
   * that is not known to hold.
   */
  @Nullable Condition unkeptPromise(Method method) {
    for (int position = 0; position < classes.size(); position++) {
      ClassDef specializer = method.specializers().get(position);
      if (!specializer.isPredicate()) {
        continue;
      }
      for (ClassDef predicate : conditionsOf(specializer)) {
        Condition promise = new Condition(position, predicate);
        if (classes.get(position).descendsFrom(predicate)
            && !evaluated.getOrDefault(promise, false)) {
          return promise;
        }
      }
    }
    return null;
  }

  boolean isEvaluated(Condition condition) {
    return evaluated.containsKey(condition);
  }

  /** The predicates whose conditions make up a predicate class, parents before their children. */
  static Set<ClassDef> conditionsOf(ClassDef predicate) {
    Set<ClassDef> ordered = new LinkedHashSet<>();
    addParentsFirst(predicate, new HashSet<>(), ordered);
    return ordered;
  }

  private static void addParentsFirst(
      ClassDef predicate, Set<ClassDef> visited, Set<ClassDef> ordered) {
    if (predicate.isPredicate() && visited.add(predicate)) {
      predicate.parents().forEach(parent -> addParentsFirst(parent, visited, ordered));
      if (predicate.hasCondition()) {
        ordered.add(predicate);
      }
    }
  }

  private Verdict belongs(int position, ClassDef target) {
    ClassDef actual = classes.get(position);
    if (actual.descendsFrom(target)) {
      return Verdict.Known.YES;
    }
    if (!target.isPredicate()) {
      return Verdict.Known.NO;
    }
    Condition own = new Condition(position, target);
    Verdict verdict = memberships.get(own);
    if (verdict == null) {
      verdict = Verdict.Known.YES;
      for (ClassDef parent : target.parents()) {
        verdict = verdict.and(belongs(position, parent));
      }
      if (target.hasCondition()) {
        Boolean holds = evaluated.get(own);
        verdict = verdict.and(holds == null ? own : Verdict.of(holds));
      }
      memberships.put(own, verdict);
    }
    return verdict;
  }

  private Verdict admits(int position, ErasedType type) {
    return switch (type) {
      case ErasedType.Anything anything -> Verdict.Known.YES;
      case ErasedType.Nothing nothing -> Verdict.Known.NO;
      case ErasedType.Either either ->
          admits(position, either.left()).or(admits(position, either.right()));
      case ErasedType.Both both ->
          admits(position, both.left()).and(admits(position, both.right()));
      case ErasedType.Named named ->
          belongs(position, named.target())
              .or(Verdict.of(classes.get(position).supertypes().contains(named.target())));
    };
  }
}
