package org.trufflececil.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Generics;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/** Erases the types of one declaration: a variable becomes its bound, a synonym its meaning. */
final class Erasure {
  private static final ErasedType ANYTHING = new ErasedType.Anything();

  private final Scope scope;
  private final Map<String, @Nullable TypeExpr> bounds = new HashMap<>();
  private final Set<Object> expanding;

  Erasure(Declaration declaration, List<Formal> formals) {
    this(declaration, formals, new HashSet<>());
  }

  private Erasure(Declaration declaration, List<Formal> formals, Set<Object> expanding) {
    this.scope = declaration.scope();
    this.expanding = expanding;
    Generics generics = declaration.syntax().header().generics();
    generics.forall().forEach(this::introduce);
    generics.explicit().forEach(this::introduce);
    for (Formal formal : formals) {
      introduceWithin(formal.type());
    }
    for (Constraint constraint : generics.constraints()) {
      if (constraint instanceof Constraint.Subtype subtype) {
        introduceWithin(subtype.sub());
        String variable = variableNamedBy(subtype.sub());
        if (variable != null && bounds.get(variable) == null) {
          bounds.put(variable, subtype.sup());
        }
      }
    }
  }

  /** A formal's type, or else its specializer. */
  ErasedType ofFormal(Formal formal) {
    ErasedType erased = formal.type() == null ? ANYTHING : of(formal.type());
    Reference specializer = formal.specializer();
    if (erased != ANYTHING || specializer == null) {
      return erased;
    }
    ClassDef target = Names.find(scope, specializer.name(), Key.value(specializer), ClassDef.class);
    return target == null ? ANYTHING : new ErasedType.Named(target);
  }

  ErasedType of(TypeExpr type) {
    String variable = variableNamedBy(type);
    if (variable != null) {
      TypeExpr bound = bounds.get(variable);
      return bound == null ? ANYTHING : expand(variable, this, bound);
    }
    return switch (type) {
      case TypeExpr.Named named -> ofName(named.reference());
      case TypeExpr.Union union -> new ErasedType.Either(of(union.left()), of(union.right()));
      case TypeExpr.Intersection both -> new ErasedType.Both(of(both.left()), of(both.right()));
      default -> ANYTHING;
    };
  }

  /** Whether a name stands for something other than a declared type. */
  boolean isVariableOrSpecial(TypeExpr.Named type) {
    String text = type.reference().name().text();
    return variableNamedBy(type) != null || text.equals("dynamic") || text.equals("none");
  }

  private ErasedType ofName(Reference reference) {
    Entity entity = Names.find(scope, reference.name(), Key.type(reference), Entity.class);
    if (entity instanceof Synonym synonym) {
      Erasure inside = new Erasure(synonym.declaration(), List.of(), expanding);
      return expand(synonym, inside, synonym.syntax().type());
    }
    if (entity == null) {
      entity = Names.find(scope, reference.name(), Key.value(reference), ClassDef.class);
    }
    if (entity instanceof ClassDef target) {
      return new ErasedType.Named(target);
    }
    return reference.name().text().equals("none") ? new ErasedType.Nothing() : ANYTHING;
  }

  /** A bound or a meaning that leads back to itself says nothing. */
  private ErasedType expand(Object abbreviation, Erasure inside, TypeExpr meaning) {
    if (!expanding.add(abbreviation)) {
      return ANYTHING;
    }
    ErasedType erased = inside.of(meaning);
    expanding.remove(abbreviation);
    return erased;
  }

  private @Nullable String variableNamedBy(TypeExpr type) {
    if (type instanceof TypeExpr.Binding binding) {
      return binding.variable().name();
    }
    if (type instanceof TypeExpr.Named named && !named.reference().name().isQualified()) {
      String text = named.reference().name().text();
      return bounds.containsKey(text) ? text : null;
    }
    return null;
  }

  private void introduce(TypeVariable variable) {
    if (bounds.get(variable.name()) == null) {
      bounds.put(variable.name(), variable.upper());
    }
    introduceWithin(variable.upper());
  }

  private void introduceWithin(@Nullable TypeExpr type) {
    if (type instanceof TypeExpr.Binding binding) {
      introduce(binding.variable());
    } else if (type instanceof TypeExpr.Named named) {
      for (TypeExpr argument : named.reference().typeArguments()) {
        introduceWithin(argument);
      }
    }
  }
}
