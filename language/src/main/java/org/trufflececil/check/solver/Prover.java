package org.trufflececil.check.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Substitution;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypeSystem;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.program.Scope;

/**
 * Answers questions about types as they look from one place in a program. Any of them may end in
 * {@link GaveUp}.
 */
public final class Prover {
  private final TypeSystem system;
  private final @Nullable Scope viewer;
  private final Assumptions assumptions;
  private final Map<Message, Licence> licences = new HashMap<>();

  /** With no viewer, nothing is hidden. */
  public Prover(TypeSystem system, @Nullable Scope viewer, List<Requirement> assumed) {
    this.system = system;
    this.viewer = viewer;
    this.assumptions = new Assumptions(assumed);
  }

  public Prover assuming(List<Requirement> more) {
    return more.isEmpty()
        ? this
        : new Prover(system, viewer, Types.concat(assumptions.all(), more));
  }

  public Prover seenFrom(@Nullable Scope other) {
    return other == viewer ? this : new Prover(system, other, assumptions.all());
  }

  public TypeSystem system() {
    return system;
  }

  public @Nullable Scope viewer() {
    return viewer;
  }

  Assumptions assumptions() {
    return assumptions;
  }

  public Set<Type> assumedAbove(Type type) {
    return assumptions.above(type);
  }

  public boolean isSubtype(Type sub, Type sup) {
    boolean areUnrelated =
        sub instanceof Type.Named one
            && sup instanceof Type.Named other
            && assumptions.above(sub).isEmpty()
            && !system.hierarchy().mayLeadTo(one.definition(), other.definition());
    return !areUnrelated && holds(List.of(new Requirement.Subtype(sub, sup)));
  }

  /** Whether some choice of their unknowns makes all the requirements true. */
  public boolean holds(List<Requirement> requirements) {
    return requirements.isEmpty() || new Search(this).prove(requirements);
  }

  /** The first requirement that cannot hold together with those before it; -1 if all hold. */
  public int firstFailure(List<Requirement> requirements) {
    if (holds(requirements)) {
      return -1;
    }
    int count = 1;
    while (holds(requirements.subList(0, count))) {
      count++;
    }
    return count - 1;
  }

  /** The best that {@code result} can be while the requirements hold, or null if they cannot. */
  public @Nullable Type infer(List<Requirement> requirements, Type result) {
    Search search = new Search(this);
    return search.prove(requirements) ? Solution.best(search, result) : null;
  }

  /**
   * What must be true of some variables if the requirements are, or null if they cannot be. That is
   * how a method learns from its specializer what the signature's variables stand for.
   */
  public @Nullable List<Requirement> refine(List<Type.Variable> free, List<Requirement> given) {
    Substitution opened = Substitution.ofUnknowns(free);
    Search search = new Search(this);
    if (!search.prove(opened.applyToAll(given))) {
      return null;
    }
    Map<Type, Type> closed = new HashMap<>();
    free.forEach(variable -> closed.put(opened.apply(variable), variable));
    UnaryOperator<Type> close =
        part ->
            part instanceof Type.Unknown unknown
                ? closed.computeIfAbsent(part, unused -> new Type.Variable(unknown.name()))
                : part;
    return search.bounds.all().stream().map(bound -> bound.replace(close)).toList();
  }

  public Licence license(Message message) {
    return licences.computeIfAbsent(message, new Licensing(new Search(this))::license);
  }

  /** The result of calling one method, or null if its types do not take the arguments. */
  public @Nullable Type resultOf(Prototype method, List<Type> typeArguments, List<Type> arguments) {
    return new Licensing(new Search(this)).resultOf(method, typeArguments, arguments);
  }

  /** The least upper bound, without the members that others make needless. */
  public Type lub(List<Type> types) {
    Type all = Types.union(types);
    return all instanceof Type.Union union
        ? Types.union(prune(union.members(), this::isSubtype))
        : all;
  }

  public Type glb(List<Type> types) {
    Type all = Types.intersection(types);
    return all instanceof Type.Intersection both
        ? Types.intersection(prune(both.members(), (one, other) -> isSubtype(other, one)))
        : all;
  }

  Type simplify(Type type) {
    if (Types.isTooLarge(type)) {
      throw new GaveUp(TypeWarnings.typeTooLarge(null));
    }
    return switch (type) {
      case Type.Union union -> lub(union.members());
      case Type.Named named when !named.arguments().isEmpty() ->
          new Type.Named(
              named.definition(), named.arguments().stream().map(this::simplify).toList());
      default -> type;
    };
  }

  private static List<Type> prune(List<Type> members, BiPredicate<Type, Type> isNeedlessBeside) {
    List<Type> kept = new ArrayList<>();
    for (Type member : members) {
      if (kept.stream().noneMatch(other -> isNeedlessBeside.test(member, other))) {
        kept.removeIf(other -> isNeedlessBeside.test(other, member));
        kept.add(member);
      }
    }
    return kept;
  }
}
