package org.trufflececil.syntax.tree;

import java.util.List;

/**
 * How a declaration is parameterized, apart from the backquoted variables inside its types.
 *
 * @param forall the variables of its {@code forall} prefix
 * @param explicit the parameters in brackets after its name
 * @param constraints the members of all its {@code where} clauses
 */
public record Generics(
    List<TypeVariable> forall, List<TypeVariable> explicit, List<Constraint> constraints) {
  public static final Generics NONE = new Generics(List.of(), List.of(), List.of());
}
