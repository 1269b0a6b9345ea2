package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.trufflececil.diagnostics.Limits;

/** Operations on the structure of types, which need no knowledge of the program. */
public final class Types {
  private Types() {}

  /** The types that one is directly made of. */
  public static List<Type> parts(Type type) {
    return switch (type) {
      case Type.Named named -> named.arguments();
      case Type.Closure closure -> concat(closure.arguments(), List.of(closure.result()));
      case Type.Union union -> union.members();
      case Type.Intersection both -> both.members();
      default -> List.of();
    };
  }

  public static boolean mentions(Type type, Predicate<Type> test) {
    if (test.test(type)) {
      return true;
    }
    for (Type part : parts(type)) {
      if (mentions(part, test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the solver has nothing to choose in it. */
  public static boolean isKnown(Type type) {
    return !mentions(type, Type.Unknown.class::isInstance);
  }

  /** The variables in it, in order of appearance. */
  public static Set<Type.Variable> variablesOf(Type type) {
    Set<Type.Variable> found = new LinkedHashSet<>();
    if (type instanceof Type.Variable variable) {
      found.add(variable);
    }
    parts(type).forEach(part -> found.addAll(variablesOf(part)));
    return found;
  }

  /** Types share their parts, so a short program can make one that is too large to walk. */
  public static boolean isTooLarge(Type type) {
    return roomAfter(type, Limits.TYPE_SIZE) < 0;
  }

  private static int roomAfter(Type type, int room) {
    int left = room - 1;
    for (Type part : parts(type)) {
      if (left < 0) {
        break;
      }
      left = roomAfter(part, left);
    }
    return left;
  }

  /** The type with each of its variables and unknowns replaced. */
  public static Type replace(Type type, UnaryOperator<Type> replacement) {
    return switch (type) {
      case Type.Special special -> special;
      case Type.Named named when named.arguments().isEmpty() -> named;
      case Type.Named named ->
          new Type.Named(named.definition(), replace(named.arguments(), replacement));
      case Type.Closure closure ->
          new Type.Closure(
              replace(closure.arguments(), replacement), replace(closure.result(), replacement));
      case Type.Union union -> union(replace(union.members(), replacement));
      case Type.Intersection both -> intersection(replace(both.members(), replacement));
      default -> replacement.apply(type);
    };
  }

  public static List<Type> replace(List<Type> types, UnaryOperator<Type> replacement) {
    List<Type> replaced = new ArrayList<>(types.size());
    for (Type type : types) {
      replaced.add(replace(type, replacement));
    }
    return replaced;
  }

  public static Type union(List<Type> types) {
    Set<Type> members = new LinkedHashSet<>();
    types.forEach(type -> members.addAll(type instanceof Type.Union ? parts(type) : List.of(type)));
    members.remove(Type.Special.NONE);
    for (Type absorbing : List.of(Type.Special.DYNAMIC, Type.Special.VOID, Type.Special.ANY)) {
      if (members.contains(absorbing)) {
        return absorbing;
      }
    }
    return switch (members.size()) {
      case 0 -> Type.Special.NONE;
      case 1 -> members.iterator().next();
      default -> new Type.Union(List.copyOf(members));
    };
  }

  /** {@code dynamic} promises nothing, so it gives way to any other member. */
  public static Type intersection(List<Type> types) {
    Set<Type> members = new LinkedHashSet<>();
    for (Type type : types) {
      members.addAll(type instanceof Type.Intersection ? parts(type) : List.of(type));
    }
    if (members.contains(Type.Special.NONE)) {
      return Type.Special.NONE;
    }
    for (Type neutral : List.of(Type.Special.VOID, Type.Special.ANY, Type.Special.DYNAMIC)) {
      if (members.size() > 1) {
        members.remove(neutral);
      }
    }
    return switch (members.size()) {
      case 0 -> Type.Special.ANY;
      case 1 -> members.iterator().next();
      default -> new Type.Intersection(List.copyOf(members));
    };
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }
}
