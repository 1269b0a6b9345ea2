package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Scheme;
import org.trufflececil.check.types.Substitution;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.program.Signature;

/** The tuples of specimens that one signature promises to take. A tuple holds their numbers. */
final class Domain {
  /** Stands in a tuple where no specimen has been chosen. */
  static final int OPEN = -1;

  /**
   * What some chosen specimens tell about the types of a call.
   *
   * @param arguments the specimen's type where there is one, and else the signature's
   * @param own the variables of the specimens' types
   * @param facts what must be true of those and of the signature's variables
   * @param assumed what the specimens' classes require of their arguments
   */
  record Fit(
      List<Type> arguments,
      List<Type.Variable> own,
      List<Requirement> facts,
      List<Requirement> assumed) {}

  final Signature signature;
  final Prototype prototype;

  /** The predicate classes that the formals name. */
  final List<Cases.Answer> given = new ArrayList<>();

  private final Specimens specimens;
  private final Prover prover;
  private final List<Type> formals = new ArrayList<>();
  private final List<BitSet> candidates = new ArrayList<>();

  Domain(Signature signature, Specimens specimens, Prover prover) {
    this.signature = signature;
    this.prototype = prover.system().offers().promisedBy(signature);
    this.specimens = specimens;
    this.prover = prover;
    Prover inside = prover.assuming(prototype.scheme().assumed());
    for (Type type : Offers.specializersOf(signature.formals(), prototype)) {
      if (type instanceof Type.Named named && named.definition().isPredicate()) {
        given.add(new Cases.Answer(formals.size(), named.definition(), true));
      }
      formals.add(prover.system().hierarchy().withoutPredicates(type));
      candidates.add(specimens.conformingTo(type, inside));
    }
  }

  int arity() {
    return formals.size();
  }

  /** Whether the signature promises nothing about an argument. */
  boolean isDynamic(int position) {
    return prototype.formals().get(position) == Type.Special.DYNAMIC;
  }

  /** Whether the specimen at a position can tell anything about the signature's variables. */
  boolean isGeneric(int position) {
    return !Types.variablesOf(formals.get(position)).isEmpty();
  }

  /** The specimens that may stand at a position, by their classes alone. */
  BitSet candidatesAt(int position) {
    return candidates.get(position);
  }

  /** The same, once the specimens that are chosen have narrowed the variables. */
  BitSet candidatesAt(int position, int[] chosen) {
    Fit fit = isGeneric(position) ? fit(chosen) : null;
    if (fit == null) {
      return candidates.get(position);
    }
    BitSet narrowed = specimens.conformingTo(formals.get(position), prover.assuming(fit.facts()));
    narrowed.and(candidates.get(position));
    return narrowed;
  }

  boolean mayContain(int[] tuple) {
    return IntStream.range(0, arity())
        .allMatch(
            position -> tuple[position] == OPEN || candidates.get(position).get(tuple[position]));
  }

  /** How the chosen specimens fit the signature, or null if they cannot be its arguments. */
  @Nullable Fit fit(int[] chosen) {
    List<Type> arguments = new ArrayList<>(prototype.formals());
    List<Type.Variable> own = new ArrayList<>();
    List<Requirement> assumed = new ArrayList<>();
    List<Requirement> goals = new ArrayList<>();
    for (int position = 0; position < arity(); position++) {
      if (chosen[position] != OPEN && !isClosure(chosen[position], position)) {
        Specimen specimen = specimens.get(chosen[position]).instance(own);
        assumed.addAll(specimen.assumed());
        Type type = typeAt(position, specimen);
        goals.add(new Requirement.Subtype(type, formals.get(position)));
        arguments.set(position, isDynamic(position) ? Type.Special.DYNAMIC : type);
      }
    }
    Scheme scheme = prototype.scheme();
    List<Type.Variable> free = Types.concat(scheme.variables(), own);
    List<Requirement> sends = new ArrayList<>();
    scheme.required().forEach(each -> (each instanceof Requirement.Send ? sends : goals).add(each));
    // A signature constraint is solved for one choice of types, so it may reject but not refine.
    if (!sends.isEmpty()
        && !prover.holds(Substitution.ofUnknowns(free).applyToAll(Types.concat(goals, sends)))) {
      return null;
    }
    List<Requirement> facts = prover.refine(free, goals);
    return facts == null ? null : new Fit(arguments, own, facts, assumed);
  }

  /** No expression has a type below {@code int} and its like, so no variable stands for one. */
  private Type typeAt(int position, Specimen specimen) {
    return formals.get(position) instanceof Type.Variable
            && specimen.type() instanceof Type.Named named
        ? new Type.Named(LookupFailures.publicClass(named.definition()), named.arguments())
        : specimen.type();
  }

  /** One specimen stands for all closures, whatever their types. */
  private boolean isClosure(int specimen, int position) {
    return specimens.get(specimen).actual() == prover.system().program().libraryClass("closure", 0)
        && Types.mentions(formals.get(position), Type.Closure.class::isInstance);
  }

  /** What a fit says of the signature's variables, apart from naming the specimens themselves. */
  Set<Requirement> effectOf(Fit fit) {
    Set<Requirement> effect = new HashSet<>();
    List<Type.Variable> variables = prototype.scheme().variables();
    for (Requirement fact : fit.facts()) {
      boolean namesSpecimen = fit.arguments().contains(fact.types().getFirst());
      if (!namesSpecimen
          && !fact.mentions(part -> part instanceof Type.Variable && !variables.contains(part))) {
        effect.add(fact);
      }
    }
    return effect;
  }
}
