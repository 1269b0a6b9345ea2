package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Scheme;
import org.trufflececil.check.types.Substitution;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypeReader;
import org.trufflececil.check.types.Types;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.Method;

/** Checks that the method which lookup picks for a tuple honours the signature's types. */
record Conformance(Domain domain, Prover prover) {
  /** A way in which a method falls short. */
  sealed interface Fault {
    /** A formal does not take all that may be passed. */
    record Formal(int position, Type declared, Type offered) implements Fault {}

    /** The result may be less than is promised. */
    record Result(Type declared, Type promised) implements Fault {}

    /** A constraint of the method may not hold. */
    record Constraint(Requirement unmet) implements Fault {}
  }

  /** The fault, or null if there is none or the signature does not take the tuple. */
  @Nullable Fault check(Method method, int[] tuple) {
    int[] dispatched = tuple.clone();
    for (int position = 0; position < tuple.length; position++) {
      if (!method.isSpecializedAt(position)) {
        dispatched[position] = Domain.OPEN;
      }
    }
    Domain.Fit fit = domain.fit(dispatched);
    if (fit == null) {
      return null;
    }
    Prototype own = prover.system().schemes().of(method);
    List<Type> formals =
        own.formals().stream().map(prover.system().hierarchy()::withoutPredicates).toList();
    Scheme scheme = domain.prototype.scheme();
    Substitution instance = own.scheme().instantiate(List.<Type>copyOf(scheme.explicit()));
    List<Requirement> goals = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (int position = 0; position < tuple.length; position++) {
      Type offered = fit.arguments().get(position);
      goals.add(new Requirement.Subtype(offered, instance.apply(formals.get(position))));
      faults.add(new Fault.Formal(position, formals.get(position), offered));
    }
    goals.addAll(instance.applyToAll(own.scheme().required()));
    own.scheme().required().forEach(each -> faults.add(new Fault.Constraint(each)));
    goals.add(new Requirement.Subtype(instance.apply(own.result()), domain.prototype.result()));
    faults.add(new Fault.Result(own.result(), domain.prototype.result()));
    Prover exact =
        prover.assuming(Types.concat(Types.concat(fit.facts(), fit.assumed()), scheme.assumed()));
    if (exact.holds(goals)) {
      return null;
    }
    int failed = exact.assuming(concessions(method, formals, fit)).firstFailure(goals);
    return failed < 0 ? null : faults.get(failed);
  }

  /**
   * What a method may take for granted although the signature does not say it. Specialized formals
   * that share a variable are taken to agree on it, since the rules put no constraint on them (D
   * 3.4.2). And an object that cannot be assigned to is as good as one of the type it is seen at.
   */
  private List<Requirement> concessions(Method method, List<Type> formals, Domain.Fit fit) {
    List<Requirement> conceded = new ArrayList<>();
    List<Requirement> matches = new ArrayList<>();
    Set<Type> assignable = new HashSet<>();
    for (int position = 0; position < formals.size(); position++) {
      if (method.isSpecializedAt(position)
          && fit.arguments().get(position) instanceof Type.Named actual) {
        Type formal = formals.get(position);
        if (formal instanceof Type.Named
            && Types.parts(formal).stream().allMatch(Type.Variable.class::isInstance)) {
          matches.add(new Requirement.Subtype(actual, formal));
        }
        if (hasAssignableParameter(actual.definition())) {
          assignable.addAll(actual.arguments());
        }
      }
    }
    List<Type.Variable> variables = prover.system().schemes().of(method).scheme().variables();
    List<Type.Variable> copies = new ArrayList<>();
    List<Requirement> renamed =
        new Substitution().withCopies(variables, copies).applyToAll(matches);
    List<Requirement> facts = prover.refine(Types.concat(copies, fit.own()), renamed);
    if (facts != null) {
      conceded.addAll(facts);
    }
    for (Requirement fact : fit.facts()) {
      if (fact instanceof Requirement.Subtype(Type.Variable sub, Type.Variable sup)
          && (fit.own().contains(sub) || fit.own().contains(sup))
          && !assignable.contains(sub)
          && !assignable.contains(sup)) {
        conceded.add(new Requirement.Subtype(sup, sub));
      }
    }
    return conceded;
  }

  private boolean hasAssignableParameter(ClassDef definition) {
    for (FieldDef field : definition.storedFields()) {
      TypeReader reader = prover.system().schemes().of(field.declaration()).reader();
      if (field.syntax().isMutable()
          && !Types.variablesOf(reader.read(field.syntax().type())).isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
