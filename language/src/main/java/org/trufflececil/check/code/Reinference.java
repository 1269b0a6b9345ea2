package org.trufflececil.check.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.solver.GaveUp;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.check.types.Variance;
import org.trufflececil.program.code.Term;

/**
 * A second try for an expression whose best type does not fit. {@code new_box(1)} is best a {@code
 * box[int]}, but it can as well be a {@code box[num]}, and neither is a subtype of the other. So
 * the sends within it are solved again, together with what is expected of them.
 */
final class Reinference {
  /** Each send multiplies the choices, and an expression that needs more is better annotated. */
  private static final int MOST_SENDS = 8;

  private final Site site;
  private final List<Requirement> goals = new ArrayList<>();

  Reinference(Site site) {
    this.site = site;
  }

  boolean fits(Term term, Type expected) {
    Type loose = loosen(term);
    return !goals.isEmpty() && solve(new Requirement.Subtype(loose, expected), expected) != null;
  }

  /** The result of a message that no signature took, if other types for its arguments help. */
  @Nullable Type resultOf(Message message, List<Term> arguments) {
    Message loose = message.withArguments(arguments.stream().map(this::loosen).toList());
    Type result = new Type.Unknown("R");
    return goals.isEmpty() ? null : solve(new Requirement.Send(loose, result), result);
  }

  private @Nullable Type solve(Requirement last, Type result) {
    try {
      return site.prover().infer(Types.concat(goals, List.of(last)), result);
    } catch (GaveUp limit) {
      return null;
    }
  }

  private Type loosen(Term whole) {
    Term term = Mismatches.lastOf(whole);
    Type type = site.survey().types.getOrDefault(term, Type.Special.DYNAMIC);
    if (goals.size() >= MOST_SENDS || !Types.mentions(type, this::isInvariant)) {
      return type;
    }
    Message sent = site.survey().messages.get(term);
    if (term instanceof Term.Send send && sent != null) {
      Message loose = sent.withArguments(send.arguments().stream().map(this::loosen).toList());
      Type result = new Type.Unknown("R");
      goals.add(new Requirement.Send(loose, result));
      return result;
    }
    if (term instanceof Term.MakeClosure closure
        && closure.routine().heading().result() == null
        && type instanceof Type.Closure inferred) {
      return new Type.Closure(inferred.arguments(), loosen(closure.routine().body()));
    }
    if (term instanceof Term.MakeVector vector && vector.elementType() == null) {
      List<Type> elements = vector.elements().stream().map(this::loosen).toList();
      return site.schemes().libraryType("prim_i_vector", Types.union(elements));
    }
    return type;
  }

  private boolean isInvariant(Type type) {
    return type instanceof Type.Named named
        && site.hierarchy().variancesOf(named.definition()).contains(Variance.INVARIANT);
  }
}
