package org.trufflececil.check.code;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.check.types.Variance;
import org.trufflececil.diagnostics.DeclarationWarnings;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/** Keeps the one value that a field stores from being seen at two types (D 4.1, 4.4). */
record FieldRules(Site site, Decl.Field field) {
  void check(Type contents) {
    TypeExpr written = field.type();
    if (written == null) {
      return;
    }
    Formal formal = field.formal();
    Reference specializer = formal.specializer();
    Type owner =
        specializer != null
            ? site.reader().readClass(specializer)
            : site.reader().readOwner(formal);
    Set<Type.Variable> ofOwner = Types.variablesOf(owner);
    ofOwner.addAll(Types.variablesOf(site.reader().readFormal(formal)));
    for (Type.Variable variable : List.copyOf(ofOwner)) {
      site.prover()
          .assumedAbove(variable)
          .forEach(bound -> ofOwner.addAll(Types.variablesOf(bound)));
    }
    String name = field.name().text();
    for (Type.Variable variable : Types.variablesOf(contents)) {
      if (!ofOwner.contains(variable) && site.scope().kind() != Scope.Kind.BODY) {
        site.warn(DeclarationWarnings.foreignFieldVariable(written.span(), name, variable.name()));
        return;
      }
      if (hasOneValue(owner)) {
        site.warn(DeclarationWarnings.singleFieldVariable(written.span(), name, variable.name()));
        return;
      }
    }
    if (owner instanceof Type.Named named) {
      checkVariance(named, contents, written.span());
    }
  }

  private boolean hasOneValue(Type owner) {
    return (field.isShared() && field.isMutable())
        || (owner instanceof Type.Named named
            && !named.arguments().isEmpty()
            && named.definition().syntax().role() == Role.CONCRETE);
  }

  private void checkVariance(Type.Named owner, Type contents, Span span) {
    Map<Type, Variance> used = site.hierarchy().occurrencesIn(contents);
    List<Variance> declared = site.hierarchy().variancesOf(owner.definition());
    for (int index = 0; index < declared.size(); index++) {
      Variance variance = declared.get(index);
      // Anyone may store through an assignable field; what an immutable one holds, its class
      // guards.
      if (variance != Variance.INVARIANT
          && field.isMutable()
          && owner.arguments().get(index) instanceof Type.Variable variable
          && used.containsKey(variable)) {
        site.warn(
            DeclarationWarnings.brokenVariance(
                span,
                field.name().text(),
                owner.definition().name(),
                variable.name(),
                variance == Variance.COVARIANT));
        return;
      }
    }
  }
}
