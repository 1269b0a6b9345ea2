package org.trufflececil.check.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypeSystem;
import org.trufflececil.check.types.Types;
import org.trufflececil.check.types.Variance;

/** Chooses types for the unknowns of a search that has succeeded. */
final class Solution {
  private final Search search;
  private final Map<Type, Type> values = new HashMap<>();

  Solution(Search search) {
    this.search = search;
  }

  /** The most useful type that a result with unknowns in it can have. */
  static Type best(Search search, Type result) {
    if (Types.isKnown(result)) {
      return result;
    }
    search
        .prover
        .system()
        .hierarchy()
        .occurrencesIn(result)
        .forEach(
            (part, variance) -> {
              if (part instanceof Type.Unknown && variance != Variance.COVARIANT) {
                Type larger = new Solution(search).roomier(part, variance);
                search.prove(List.of(new Requirement.Subtype(larger, part)));
              }
            });
    return search.prover.simplify(new Solution(search).smallest(result));
  }

  /** The smallest type for an unknown; {@code goals} gets what holds it to that. */
  Type fix(Type part, List<Requirement> goals) {
    Type value = valueOf(part);
    if (value != part) {
      goals.add(new Requirement.Subtype(part, value));
    }
    return value;
  }

  private Type smallest(Type type) {
    return Types.replace(type, this::valueOf);
  }

  private Type valueOf(Type part) {
    if (!(part instanceof Type.Unknown)) {
      return part;
    }
    // An unknown that is met again within its own bounds has no finite value.
    Type known = values.putIfAbsent(part, Type.Special.DYNAMIC);
    if (known != null) {
      return known;
    }
    Type value = search.prover.lub(valuesOf(search.bounds.lowerOf(part)));
    values.put(part, value);
    return value;
  }

  /** The bounds of other unknowns have been passed on already, so those can be left out. */
  private List<Type> valuesOf(List<Type> bounds) {
    List<Type> types = new ArrayList<>();
    for (Type bound : bounds) {
      if (!(bound instanceof Type.Unknown)) {
        types.add(smallest(bound));
      }
    }
    return types;
  }

  /** Where a result takes values in, the smallest type would let it take too few. */
  private Type roomier(Type unknown, Variance variance) {
    Type smallest = valueOf(unknown);
    List<Type> uppers = search.bounds.upperOf(unknown).stream().filter(Types::isKnown).toList();
    if (variance == Variance.CONTRAVARIANT
        || (smallest == Type.Special.NONE && !uppers.isEmpty())) {
      return search.prover.glb(uppers);
    }
    return everyday(smallest);
  }

  /** A container that is made from {@code true} is meant for any {@code bool}, and so on. */
  private Type everyday(Type type) {
    TypeSystem system = search.prover.system();
    if (type instanceof Type.Union union) {
      return Types.union(union.members().stream().map(this::everyday).toList());
    }
    if (type instanceof Type.Named named && named.definition().declaration().isLibrary()) {
      return switch (named.definition().name()) {
        case "true", "false" -> system.schemes().libraryType("bool");
        case "prim_i_vector" ->
            system.schemes().libraryType("i_vector", everyday(named.arguments().getFirst()));
        default -> type;
      };
    }
    return system.hierarchy().withoutPredicates(type);
  }
}
