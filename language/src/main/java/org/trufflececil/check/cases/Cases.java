package org.trufflececil.check.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflececil.check.solver.GaveUp;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.syntax.tree.Decl;

/** Follows a lookup's plan through every combination of predicates that can arise. */
public final class Cases {
  /** The condition of a predicate class, taken to be true or false of one argument. */
  public record Answer(int position, ClassDef predicate, boolean holds) {}

  /** Where a plan ends, given some answers. */
  public record Outcome(Plan plan, List<Answer> answers) {}

  private static final int MOST_AMBIGUITIES = 100;

  /** The declarations by a plain class that every object they speak of descends from. */
  private final Map<ClassDef, Set<Partition>> partitions = new HashMap<>();

  private final Map<ClassDef, States> states = new HashMap<>();

  public void declare(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      if (declaration.syntax() instanceof Decl.Partition syntax) {
        Partition partition = Partition.of(declaration, syntax);
        for (ClassDef member : partition.members()) {
          partitions
              .computeIfAbsent(anchorOf(member), unused -> new LinkedHashSet<>())
              .add(partition);
        }
      }
    }
    states.clear();
  }

  /** False if a {@code cover} declares that the class has no objects of its own. */
  public boolean hasObjects(ClassDef actual) {
    try {
      return statesOf(actual).allows(Map.of(), new Walk(List.of(actual))::step);
    } catch (GaveUp limit) {
      // The first lookup that tests these predicates gives up too, and has a place to say so.
      return true;
    }
  }

  /** A value that is equal for two classes only if they can be in the same predicate classes. */
  public Object behaviourOf(ClassDef actual) {
    return List.of(
        statesOf(actual).behaviour(),
        actual.ancestors().stream().filter(ClassDef::isPredicate).toList());
  }

  /**
   * The ends of a plan that arguments of some classes can reach. It stops after some ambiguities,
   * since independent predicates have too many combinations to list.
   *
   * @param given predicate classes that the arguments are known to be in
   */
  public List<Outcome> of(Plan plan, List<ClassDef> classes, List<Answer> given) {
    if (!(plan instanceof Plan.Test)) {
      return List.of(new Outcome(plan, List.of()));
    }
    Walk walk = new Walk(classes);
    for (int position = 0; position < classes.size(); position++) {
      walk.decided.add(new HashMap<>());
    }
    for (Answer known : given) {
      Map<ClassDef, Boolean> decided = walk.decided.get(known.position());
      decided.putAll(statesOf(classes.get(known.position())).with(known.predicate(), decided));
    }
    walk.follow(plan);
    return walk.outcomes;
  }

  private States statesOf(ClassDef actual) {
    return states.computeIfAbsent(
        actual,
        unused ->
            new States(
                actual,
                actual.ancestors().stream()
                    .flatMap(ancestor -> partitions.getOrDefault(ancestor, Set.of()).stream())
                    .distinct()
                    .toList()));
  }

  /** A plain class that every member of a class descends from. */
  public static ClassDef anchorOf(ClassDef member) {
    return member.isPredicate() ? anchorOf(member.parents().getFirst()) : member;
  }

  private final class Walk {
    final List<Map<ClassDef, Boolean>> decided = new ArrayList<>();
    final List<Outcome> outcomes = new ArrayList<>();
    private final List<ClassDef> classes;
    private final List<Answer> answers = new ArrayList<>();
    private int steps = Limits.PREDICATE_CASES;
    private int ambiguities;

    Walk(List<ClassDef> classes) {
      this.classes = classes;
    }

    /** Whether to go on. */
    boolean follow(Plan plan) {
      if (!(plan instanceof Plan.Test test)) {
        outcomes.add(new Outcome(plan, List.copyOf(answers)));
        return !(plan instanceof Plan.Ambiguous) || ++ambiguities < MOST_AMBIGUITIES;
      }
      ClassDef actual = classes.get(test.position());
      Map<ClassDef, Boolean> known = decided.get(test.position());
      // A class that inherits from a predicate class promises its condition.
      Boolean settled =
          actual.descendsFrom(test.predicate()) ? Boolean.TRUE : known.get(test.predicate());
      if (settled != null) {
        return follow(test.given(settled));
      }
      return branch(test, false) && branch(test, true);
    }

    private boolean branch(Plan.Test test, boolean holds) {
      Map<ClassDef, Boolean> known = decided.get(test.position());
      known.put(test.predicate(), holds);
      answers.add(new Answer(test.position(), test.predicate(), holds));
      boolean goesOn =
          !statesOf(classes.get(test.position())).allows(known, this::step)
              || follow(test.given(holds));
      answers.removeLast();
      known.remove(test.predicate());
      return goesOn;
    }

    private void step() {
      if (--steps < 0) {
        throw new GaveUp(TypeWarnings.tooManyCases());
      }
    }
  }
}
