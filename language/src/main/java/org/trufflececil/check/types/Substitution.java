package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Types to put in place of variables. */
public final class Substitution {
  private final Map<Type, Type> values = new HashMap<>();

  /** Each variable for the type at the same position. */
  public static Substitution of(List<? extends Type> variables, List<Type> types) {
    Substitution substitution = new Substitution();
    for (int index = 0; index < variables.size(); index++) {
      substitution.values.put(variables.get(index), types.get(index));
    }
    return substitution;
  }

  public static Substitution ofUnknowns(List<Type.Variable> variables) {
    return new Substitution().withUnknowns(variables);
  }

  /** Gives a variable a type, unless it has one. */
  public void with(Type.Variable variable, Type type) {
    values.putIfAbsent(variable, type);
  }

  /** Leaves to the solver those of the variables that have no type yet. */
  public Substitution withUnknowns(List<Type.Variable> variables) {
    for (Type.Variable variable : variables) {
      values.putIfAbsent(variable, new Type.Unknown(variable.name()));
    }
    return this;
  }

  /** Gives those of the variables that have no type yet a new variable of the same name. */
  public Substitution withCopies(List<Type.Variable> variables, List<Type.Variable> copies) {
    for (Type.Variable variable : variables) {
      Type.Variable copy = new Type.Variable(variable.name());
      if (values.putIfAbsent(variable, copy) == null) {
        copies.add(copy);
      }
    }
    return this;
  }

  public Type apply(Type type) {
    return values.isEmpty() ? type : Types.replace(type, this::valueOf);
  }

  public List<Type> applyToEach(List<Type> types) {
    return values.isEmpty() ? types : Types.replace(types, this::valueOf);
  }

  public List<Requirement> applyToAll(List<Requirement> requirements) {
    List<Requirement> applied = new ArrayList<>(requirements.size());
    requirements.forEach(requirement -> applied.add(requirement.replace(this::valueOf)));
    return applied;
  }

  private Type valueOf(Type variable) {
    return values.getOrDefault(variable, variable);
  }
}
