package org.trufflececil.check.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.trufflececil.check.types.Hierarchy;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Substitution;
import org.trufflececil.check.types.SubtypeLink;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.check.types.Variance;
import org.trufflececil.check.types.Visibility;
import org.trufflececil.program.ClassDef;

/**
 * The rules of subtyping. Each turns a goal into its <em>ways</em>: the goal holds if all the
 * requirements of any one way do.
 */
record SubtypeRules(Prover prover, Bounds bounds) {
  private static final List<List<Requirement>> TRUE = List.of(List.of());
  private static final List<List<Requirement>> FALSE = List.of();

  List<List<Requirement>> ways(Goal goal, Type sub, Type sup) {
    if (sub == Type.Special.NONE || sup == Type.Special.VOID) {
      return TRUE;
    }
    if (sub == Type.Special.DYNAMIC || sup == Type.Special.DYNAMIC) {
      return List.of(sub == sup ? List.of() : meetDynamic(sub, sup));
    }
    if (sub instanceof Type.Unknown || sup instanceof Type.Unknown) {
      boolean isOld = sub == sup || bounds.relates(sub, sup);
      return isOld ? TRUE : List.of(bounds.add(sub, sup));
    }
    if (Visibility.hides(sup, prover.viewer())) {
      return FALSE;
    }
    if (sub.equals(sup)) {
      return TRUE;
    }
    if (sub instanceof Type.Union union) {
      return List.of(each(union.members(), member -> new Requirement.Subtype(member, sup)));
    }
    if (sup instanceof Type.Intersection both) {
      return List.of(each(both.members(), member -> new Requirement.Subtype(sub, member)));
    }
    if (sup == Type.Special.ANY) {
      return sub == Type.Special.VOID ? FALSE : TRUE;
    }
    if (sup instanceof Type.Union && Types.parts(sup).contains(sub)) {
      return TRUE;
    }
    if (goal.isCircular()) {
      return goal.isEcho() ? TRUE : FALSE;
    }
    return alternatives(sub, sup);
  }

  /** An unknown that would have learnt something from a static type becomes dynamic instead. */
  private List<Requirement> meetDynamic(Type sub, Type sup) {
    if (sub instanceof Type.Unknown || sup instanceof Type.Unknown) {
      return bounds.add(sub, sup);
    }
    boolean isAbove = sub == Type.Special.DYNAMIC;
    Variance untouched = isAbove ? Variance.CONTRAVARIANT : Variance.COVARIANT;
    List<Requirement> spread = new ArrayList<>();
    hierarchy()
        .occurrencesIn(isAbove ? sup : sub)
        .forEach(
            (part, variance) -> {
              if (part instanceof Type.Unknown) {
                spread.add(
                    variance == untouched
                        ? new Requirement.Subtype(part, Type.Special.DYNAMIC)
                        : new Requirement.Subtype(Type.Special.DYNAMIC, part));
              }
            });
    return spread;
  }

  private List<List<Requirement>> alternatives(Type sub, Type sup) {
    Set<Type> above = prover.assumptions().above(sub);
    Set<Type> below = prover.assumptions().below(sup);
    if (above.contains(sup) || below.contains(sub)) {
      return TRUE;
    }
    List<List<Requirement>> ways = new ArrayList<>();
    if (sup instanceof Type.Union union) {
      // A member that fits as it is must not make an unknown larger.
      union.members().stream()
          .sorted(Comparator.comparing(Type.Unknown.class::isInstance))
          .forEach(member -> ways.add(need(sub, member)));
    }
    if (sub instanceof Type.Intersection both) {
      both.members().forEach(member -> ways.add(need(member, sup)));
      addDistribution(both, sup, ways);
    }
    addStructural(sub, sup, ways);
    for (Type bound : above) {
      if (!(bound instanceof Type.Variable && sub instanceof Type.Variable)) {
        ways.add(need(bound, sup));
      }
    }
    for (Type bound : sup instanceof Type.Variable ? below : Set.<Type>of()) {
      if (!(bound instanceof Type.Variable) || above.contains(bound)) {
        ways.add(need(sub, bound));
      }
    }
    return ways;
  }

  /** {@code (A | B) & C} is {@code A & C | B & C}. */
  private static void addDistribution(
      Type.Intersection both, Type sup, List<List<Requirement>> ways) {
    for (Type member : both.members()) {
      if (member instanceof Type.Union union) {
        List<Type> others = new ArrayList<>(both.members());
        others.remove(member);
        ways.add(
            each(
                union.members(),
                one ->
                    new Requirement.Subtype(
                        Types.intersection(Types.concat(others, List.of(one))), sup)));
        return;
      }
    }
  }

  private void addStructural(Type sub, Type sup, List<List<Requirement>> ways) {
    if (sub instanceof Type.Closure closure) {
      if (sup instanceof Type.Closure wanted
          && closure.arguments().size() == wanted.arguments().size()) {
        ways.add(compare(closure, wanted));
      } else if (sup instanceof Type.Named) {
        ways.add(need(prover.system().schemes().libraryType("closure"), sup));
      }
    } else if (sub instanceof Type.Named named && !Visibility.hides(sub, prover.viewer())) {
      ClassDef target = sup instanceof Type.Named wanted ? wanted.definition() : null;
      for (Hierarchy.Ascent ascent : hierarchy().ascend(named, target, prover.viewer())) {
        addAscent(ascent, sup, ways);
      }
    }
  }

  private void addAscent(Hierarchy.Ascent ascent, Type sup, List<List<Requirement>> ways) {
    SubtypeLink conditional = ascent.link();
    if (!(ascent.from() instanceof Type.Named from)) {
      ways.add(need(ascent.from(), sup));
    } else if (conditional != null) {
      ways.add(follow(conditional, from, above -> need(above, sup)));
    } else {
      List<Type> wanted = Types.parts(sup);
      ways.add(compare(from, wanted));
      for (SubtypeLink link : hierarchy().sidewaysFrom(from.definition())) {
        if (link.isVisibleFrom(prover.viewer())) {
          ways.add(follow(link, from, beside -> compare((Type.Named) beside, wanted)));
        }
      }
    }
  }

  private List<Requirement> follow(
      SubtypeLink link, Type.Named from, Function<Type, List<Requirement>> onwards) {
    List<Variance> variances = hierarchy().variancesOf(from.definition());
    Substitution instance = new Substitution();
    for (int index = 0; index < variances.size(); index++) {
      // A new unknown for each use of the link would keep an F-bound from ever settling.
      Type argument = from.arguments().get(index);
      if (link.pattern().get(index) instanceof Type.Variable variable
          && link.variables().contains(variable)
          && (variances.get(index) == Variance.INVARIANT || argument instanceof Type.Unknown)) {
        instance.with(variable, argument);
      }
    }
    instance.withUnknowns(link.variables());
    List<Requirement> goals = compare(from, instance.applyToEach(link.pattern()));
    goals.addAll(onwards.apply(instance.apply(link.supertype())));
    goals.addAll(instance.applyToAll(link.conditions()));
    return goals;
  }

  private List<Requirement> compare(Type.Named type, List<Type> wanted) {
    List<Variance> variances = hierarchy().variancesOf(type.definition());
    List<Requirement> goals = new ArrayList<>();
    for (int index = 0; index < wanted.size(); index++) {
      Type argument = type.arguments().get(index);
      if (variances.get(index) != Variance.CONTRAVARIANT) {
        goals.add(new Requirement.Subtype(argument, wanted.get(index)));
      }
      if (variances.get(index) != Variance.COVARIANT) {
        goals.add(new Requirement.Subtype(wanted.get(index), argument));
      }
    }
    return goals;
  }

  private static List<Requirement> compare(Type.Closure closure, Type.Closure wanted) {
    List<Requirement> goals = new ArrayList<>();
    for (int index = 0; index < closure.arguments().size(); index++) {
      goals.add(
          new Requirement.Subtype(wanted.arguments().get(index), closure.arguments().get(index)));
    }
    goals.add(new Requirement.Subtype(closure.result(), wanted.result()));
    return goals;
  }

  private Hierarchy hierarchy() {
    return prover.system().hierarchy();
  }

  private static List<Requirement> need(Type sub, Type sup) {
    return List.of(new Requirement.Subtype(sub, sup));
  }

  private static List<Requirement> each(List<Type> types, Function<Type, Requirement> goal) {
    return types.stream().map(goal).toList();
  }
}
