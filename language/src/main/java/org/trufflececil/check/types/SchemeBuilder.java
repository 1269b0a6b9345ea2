package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Entity;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Generics;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/** Gathers the variables and constraints of one header, wherever in it they are written (D 4.3). */
final class SchemeBuilder {
  private final Generics generics;
  private final List<TypeExpr> matched;
  private final List<TypeExpr> stated;
  private final List<Type.Variable> variables = new ArrayList<>();
  private final Set<Requirement> required = new LinkedHashSet<>();
  private final Set<Requirement> implied = new LinkedHashSet<>();
  private final TypeReader reader;

  SchemeBuilder(TypeReader outer, Generics generics, List<TypeExpr> matched, List<TypeExpr> made) {
    this.generics = generics;
    this.matched = matched;
    this.stated = Types.concat(WrittenTypes.ofGenerics(generics), made);
    Set<String> names = new HashSet<>();
    for (TypeVariable variable : bindings()) {
      if (names.add(variable.name()) || variables.size() < generics.explicit().size()) {
        variables.add(new Type.Variable(variable.name()));
      }
    }
    this.reader = outer.with(variables);
  }

  /** The scheme as far as it has been read. Headers that lead back to this one see that much. */
  Scheme scheme() {
    return new Scheme(
        reader,
        List.copyOf(variables.subList(0, generics.explicit().size())),
        List.copyOf(variables),
        List.copyOf(required),
        List.copyOf(implied));
  }

  void addWrittenConstraints() {
    bindings().forEach(variable -> required.addAll(reader.readBounds(variable)));
    for (Constraint constraint : generics.constraints()) {
      if (constraint instanceof Constraint.Subtype subtype) {
        required.add(
            new Requirement.Subtype(reader.read(subtype.sub()), reader.read(subtype.sup())));
      } else if (constraint instanceof Constraint.Signature signature) {
        required.add(reader.readSignature(signature));
      }
    }
  }

  /** A backquoted argument of a type takes on the constraints that the type puts on it. */
  void addInheritedConstraints(@Nullable Entity self) {
    for (TypeExpr type : WrittenTypes.within(matched)) {
      inherit(type, self, implied, false);
    }
    for (TypeExpr type : WrittenTypes.within(stated)) {
      inherit(type, self, required, false);
    }
    for (Constraint constraint : generics.constraints()) {
      if (constraint instanceof Constraint.Pattern pattern) {
        inherit(pattern.type(), self, required, true);
      }
    }
  }

  private void inherit(TypeExpr type, @Nullable Entity self, Set<Requirement> into, boolean all) {
    if (!(type instanceof TypeExpr.Named named)) {
      return;
    }
    List<TypeExpr> arguments = named.reference().typeArguments();
    if (!all && arguments.stream().noneMatch(TypeExpr.Binding.class::isInstance)) {
      return;
    }
    Entity entity = reader.entityOf(named.reference());
    if (entity == null) {
      entity = reader.classOf(named.reference());
    }
    if (entity == null) {
      return;
    }
    Scheme origin = reader.schemes().legalityOf(entity);
    List<Requirement> inherited =
        Substitution.of(origin.explicit(), reader.readAll(arguments))
            .withCopies(origin.variables(), variables)
            .applyToAll(origin.required());
    // A variance link leads to a type that is legal already, so it has nothing to prove.
    (entity == self ? implied : into).addAll(inherited);
  }

  /** The explicit variables come first, in their order. */
  private List<TypeVariable> bindings() {
    return Types.concat(
        generics.explicit(), WrittenTypes.bindingsIn(Types.concat(stated, matched)));
  }
}
