package org.trufflececil.check.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;

/**
 * What is known of the unknowns so far. Every lower bound of an unknown is proved to be below every
 * upper bound, so the union of its lower bounds is always a solution. Additions can be undone.
 */
final class Bounds {
  private final Map<Type, List<Type>> lower = new LinkedHashMap<>();
  private final Map<Type, List<Type>> upper = new LinkedHashMap<>();
  private final List<List<Type>> trail = new ArrayList<>();

  List<Type> lowerOf(Type unknown) {
    return lower.getOrDefault(unknown, List.of());
  }

  List<Type> upperOf(Type unknown) {
    return upper.getOrDefault(unknown, List.of());
  }

  /** Records that one type is below another, one being an unknown, and gives what follows. */
  List<Requirement> add(Type sub, Type sup) {
    List<Requirement> consequences = new ArrayList<>();
    if (sub instanceof Type.Unknown && add(upper, sub, sup)) {
      lowerOf(sub).forEach(below -> consequences.add(new Requirement.Subtype(below, sup)));
    }
    if (sup instanceof Type.Unknown && add(lower, sup, sub)) {
      upperOf(sup).forEach(above -> consequences.add(new Requirement.Subtype(sub, above)));
    }
    return consequences;
  }

  private boolean add(Map<Type, List<Type>> side, Type unknown, Type bound) {
    List<Type> bounds = side.computeIfAbsent(unknown, unused -> new ArrayList<>());
    if (bounds.contains(bound)) {
      return false;
    }
    bounds.add(bound);
    trail.add(bounds);
    return true;
  }

  boolean relates(Type sub, Type sup) {
    return upperOf(sub).contains(sup) || lowerOf(sup).contains(sub);
  }

  int mark() {
    return trail.size();
  }

  void undoTo(int mark) {
    while (trail.size() > mark) {
      trail.removeLast().removeLast();
    }
  }

  /** All the bounds, as constraints. */
  List<Requirement> all() {
    Set<Requirement> all = new LinkedHashSet<>();
    lower.forEach(
        (unknown, types) -> types.forEach(type -> all.add(new Requirement.Subtype(type, unknown))));
    upper.forEach(
        (unknown, types) -> types.forEach(type -> all.add(new Requirement.Subtype(unknown, type))));
    return List.copyOf(all);
  }
}
