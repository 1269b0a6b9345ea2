package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;

/** The partial orders on classes and on methods (D 2.9.2), with the cousin rule (D 2.11.1). */
public final class Specificity {
  private Specificity() {}

  /** Whether {@code lower} is {@code upper}, or more specific than it. */
  public static boolean isAtLeastAsSpecific(ClassDef lower, ClassDef upper) {
    if (lower.descendsFrom(upper)) {
      return true;
    }
    if (!upper.isPredicate()) {
      return false;
    }
    for (ClassDef ancestor : lower.ancestors()) {
      if (!ancestor.isPredicate() && isCousin(ancestor, upper)) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code method} is more specific than {@code other}. */
  public static boolean overrides(Method method, Method other) {
    List<ClassDef> lower = method.specializers();
    List<ClassDef> upper = other.specializers();
    for (int position = 0; position < lower.size(); position++) {
      if (!isAtLeastAsSpecific(lower.get(position), upper.get(position))) {
        return false;
      }
    }
    return !lower.equals(upper);
  }

  /** Those of some methods that none of the others overrides. */
  public static List<Method> mostSpecific(Collection<Method> methods) {
    List<Method> best = new ArrayList<>();
    for (Method method : methods) {
      if (!isOverridden(method, best)) {
        best.removeIf(rival -> overrides(method, rival));
        best.add(method);
      }
    }
    return best;
  }

  /**
   * Specializers for a method that would override all of some ambiguous ones: at each position the
   * most specific of theirs, or the argument's own class where theirs are unordered.
   */
  public static List<ClassDef> resolving(List<Method> ambiguous, List<ClassDef> arguments) {
    List<ClassDef> specializers = new ArrayList<>();
    for (int index = 0; index < arguments.size(); index++) {
      int position = index;
      List<ClassDef> rivals =
          ambiguous.stream().map(method -> method.specializers().get(position)).toList();
      specializers.add(
          rivals.stream()
              .filter(rival -> rivals.stream().allMatch(other -> isAtLeastAsSpecific(rival, other)))
              .findFirst()
              .orElse(arguments.get(position)));
    }
    return specializers;
  }

  /** One of {@link #mostSpecific}, in linear time however many there are. */
  static Method oneMostSpecific(List<Method> methods) {
    Method best = methods.getFirst();
    for (Method method : methods) {
      if (overrides(method, best)) {
        best = method;
      }
    }
    return best;
  }

  static boolean isOverridden(Method method, List<Method> rivals) {
    for (Method rival : rivals) {
      if (overrides(rival, method)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCousin(ClassDef plain, ClassDef predicate) {
    return !predicate.descendsFrom(plain) && plain.mayBelongTo(predicate);
  }
}
