package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.List;

/** The types of a signature or of a method. */
public record Prototype(Scheme scheme, List<Type> formals, Type result) {
  /** What must hold for it to take the arguments of a message. */
  public List<Requirement> taking(List<Type> arguments, Substitution instance) {
    List<Requirement> goals = new ArrayList<>();
    for (int position = 0; position < formals.size(); position++) {
      Type argument = arguments.get(position);
      Type formal = formals.get(position);
      // A variable may stand for void as a closure's result, but never as an argument.
      boolean passesVoid = argument == Type.Special.VOID && formal instanceof Type.Variable;
      goals.add(
          new Requirement.Subtype(
              argument, passesVoid ? Type.Special.ANY : instance.apply(formal)));
    }
    goals.addAll(instance.applyToAll(scheme.required()));
    return goals;
  }
}
