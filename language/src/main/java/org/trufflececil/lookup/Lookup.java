package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.program.ErasedType;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Member;
import org.trufflececil.program.Method;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;

/** The methods that one send can reach, as the program stands. Any change calls for a new one. */
public final class Lookup {
  private final List<Candidate> candidates;
  private final int arity;
  private final ClassDef any;

  /** For each position, the classes that lookup asks about. Made on demand. */
  private @Nullable List<Set<ClassDef>> relevant;

  private Lookup(List<Candidate> candidates, int arity, ClassDef any) {
    this.candidates = candidates;
    this.arity = arity;
    this.any = any;
  }

  /** The lookup of a message that is sent from a scope. */
  public static Lookup of(Scope scope, Name name, Key key) {
    boolean fromLibrary = scope.isLibrary();
    List<Names.Sighting> locals = new ArrayList<>();
    List<Names.Sighting> functions = new ArrayList<>();
    for (Names.Sighting sighting : Names.visible(scope, name, key, GenericFunction.class)) {
      boolean isLocal = ((GenericFunction) sighting.entity()).scope().kind() == Scope.Kind.BODY;
      (isLocal ? locals : functions).add(sighting);
    }
    if (functions.isEmpty() && !locals.isEmpty()) {
      functions.add(locals.removeLast());
    }
    functions.sort(Comparator.comparingInt(Names.Sighting::distance));
    List<Candidate> candidates = new ArrayList<>();
    for (Names.Sighting sighting : functions) {
      Collection<Method> methods = ((GenericFunction) sighting.entity()).methods(fromLibrary);
      // Local methods would tie in every function that they joined, so they join the nearest.
      candidates.add(
          new Candidate(sighting, candidates.isEmpty() ? withLocals(methods, locals) : methods));
    }
    return new Lookup(candidates, key.arity(), scope.program().any());
  }

  /** The lookup among the methods of one function, as the program's own sends see them. */
  public static Lookup of(GenericFunction function) {
    Scope scope = function.scope();
    Member member = new Member(function, Privacy.PUBLIC, scope.program().any().declaration());
    Candidate only = new Candidate(new Names.Sighting(member, 0), function.methods(false));
    return new Lookup(List.of(only), function.key().arity(), scope.program().any());
  }

  /** A local method hides an enclosing one that has the same specializers. */
  private static Collection<Method> withLocals(
      Collection<Method> methods, List<Names.Sighting> locals) {
    if (locals.isEmpty()) {
      return methods;
    }
    Map<List<ClassDef>, Method> merged = new LinkedHashMap<>();
    methods.forEach(method -> merged.put(method.specializers(), method));
    for (Names.Sighting local : locals.reversed()) {
      ((GenericFunction) local.entity())
          .methods(false)
          .forEach(method -> merged.put(method.specializers(), method));
    }
    return merged.values();
  }

  /** The visible functions, nearest first. */
  public List<Candidate> candidates() {
    return candidates;
  }

  /** The plan for arguments of these classes. Positions that do not matter may hold any class. */
  public Plan plan(List<ClassDef> classes) {
    return new Decision(candidates, classes, new Facts(classes)).plan();
  }

  /** Whether the argument at a position can affect the plan. */
  public boolean dependsOn(int position) {
    return !relevantAt(position).isEmpty();
  }

  /** A value that is equal for two classes only if, at this position, they give the same plans. */
  public Object behaviourOf(int position, ClassDef actual) {
    Set<ClassDef> asked = relevantAt(position);
    Set<ClassDef> inherited = new HashSet<>();
    Set<ClassDef> subtyped = new HashSet<>();
    actual.ancestors().stream().filter(asked::contains).forEach(inherited::add);
    if (candidates.size() > 1) {
      actual.supertypes().stream().filter(asked::contains).forEach(subtyped::add);
    }
    return List.of(inherited, subtyped);
  }

  private Set<ClassDef> relevantAt(int position) {
    if (relevant == null) {
      relevant = new ArrayList<>();
      for (int each = 0; each < arity; each++) {
        relevant.add(findRelevant(each));
      }
    }
    return relevant.get(position);
  }

  private Set<ClassDef> findRelevant(int position) {
    Set<ClassDef> asked = new HashSet<>();
    for (Candidate candidate : candidates) {
      for (Method method : candidate.methods()) {
        addRelevant(method.specializers().get(position), asked);
      }
      if (candidates.size() > 1) {
        candidate.signatures().forEach(signature -> addRelevant(signature.get(position), asked));
      }
    }
    asked.remove(any);
    return asked;
  }

  private static void addRelevant(ClassDef target, Set<ClassDef> asked) {
    if (asked.add(target) && target.isPredicate()) {
      asked.addAll(target.ancestors());
    }
  }

  private static void addRelevant(ErasedType type, Set<ClassDef> asked) {
    if (type instanceof ErasedType.Named named) {
      addRelevant(named.target(), asked);
    } else if (type instanceof ErasedType.Either either) {
      addRelevant(either.left(), asked);
      addRelevant(either.right(), asked);
    } else if (type instanceof ErasedType.Both both) {
      addRelevant(both.left(), asked);
      addRelevant(both.right(), asked);
    }
  }

  /**
   * The plan of a resend (D 2.10). It needs no classes: every method that the sender overrides
   * applies to the sender's arguments, or does if its predicates hold.
   *
   * @param directions for each argument, the ancestor that it is directed to, or null
   */
  public static Plan planResend(Method sender, List<@Nullable ClassDef> directions) {
    return around(sender).planResendFrom(sender, directions);
  }

  /** The methods that a method's resends can see. It serves the method's siblings as well. */
  public static Lookup around(Method sender) {
    GenericFunction function = sender.function();
    Scope scope = function.scope();
    Candidate visible =
        scope.kind() == Scope.Kind.BODY
            ? of(scope, DeclaredNames.nameOf(sender.declaration().syntax()), function.key())
                .candidates
                .get(0)
            : new Candidate(
                of(function).candidates.get(0).sighting(), function.methods(sender.isLibrary()));
    return new Lookup(List.of(visible), function.key().arity(), scope.program().any());
  }

  /** {@link #planResend}, for a lookup that {@link #around} gave. */
  public Plan planResendFrom(Method sender, List<@Nullable ClassDef> directions) {
    Candidate visible = candidates.get(0);
    List<Method> overridden =
        visible.methodsFor(sender.specializers()).stream()
            .filter(method -> Specificity.overrides(sender, method) && follows(method, directions))
            .toList();
    List<ClassDef> classes = sender.specializers();
    Facts facts = new Facts(classes);
    for (int position = 0; position < classes.size(); position++) {
      for (ClassDef predicate :
          classes.get(position).isPredicate()
              ? classes.get(position).ancestors()
              : Set.<ClassDef>of()) {
        facts =
            predicate.hasCondition() ? facts.with(new Condition(position, predicate), true) : facts;
      }
    }
    return new Decision(List.of(new Candidate(visible.sighting(), overridden)), classes, facts)
        .plan();
  }

  private static boolean follows(Method method, List<@Nullable ClassDef> directions) {
    for (int position = 0; position < directions.size(); position++) {
      ClassDef direction = directions.get(position);
      if (direction != null
          && !Specificity.isAtLeastAsSpecific(direction, method.specializers().get(position))) {
        return false;
      }
    }
    return true;
  }
}
