package org.trufflececil.check.types;

import java.util.List;

/**
 * How a declaration is parameterized, once all the sugar of D 4.3 is spelt out.
 *
 * @param reader reads types as they are meant inside the declaration
 * @param explicit the variables in brackets after its name
 * @param variables all its variables, the explicit ones included
 * @param required what each use of the declaration must prove
 * @param implied what its arguments' types guarantee, merely by being legal
 */
public record Scheme(
    TypeReader reader,
    List<Type.Variable> explicit,
    List<Type.Variable> variables,
    List<Requirement> required,
    List<Requirement> implied) {

  /** What its own code may rely on. */
  public List<Requirement> assumed() {
    return Types.concat(required, implied);
  }

  /** The given types for its explicit variables, and unknowns for the rest. */
  public Substitution instantiate(List<Type> typeArguments) {
    return Substitution.of(explicit, typeArguments).withUnknowns(variables);
  }
}
