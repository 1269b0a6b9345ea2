package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Entity;
import org.trufflececil.program.Key;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.program.Synonym;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/**
 * Gives written types their meaning at one point of a program. It warns of nothing: what has no
 * meaning reads as {@code dynamic}.
 */
public record TypeReader(Schemes schemes, Scope scope, Map<String, Type.Variable> variables) {
  public TypeReader in(Scope other) {
    return other == scope ? this : new TypeReader(schemes, other, variables);
  }

  /** A reader that also knows these variables, which shadow any of the same name. */
  public TypeReader with(Collection<Type.Variable> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<String, Type.Variable> all = new HashMap<>(variables);
    more.forEach(variable -> all.put(variable.name(), variable));
    return new TypeReader(schemes, scope, all);
  }

  /** An omitted type is {@code dynamic}. */
  public Type read(@Nullable TypeExpr type) {
    return switch (type) {
      case null -> Type.Special.DYNAMIC;
      case TypeExpr.Named named -> read(named.reference(), entityOf(named.reference()));
      case TypeExpr.Binding binding ->
          Objects.<Type>requireNonNullElse(
              variables.get(binding.variable().name()), Type.Special.DYNAMIC);
      case TypeExpr.Closure closure ->
          new Type.Closure(readAll(closure.arguments()), read(closure.result()));
      case TypeExpr.Union union -> Types.union(List.of(read(union.left()), read(union.right())));
      case TypeExpr.Intersection both ->
          Types.intersection(List.of(read(both.left()), read(both.right())));
    };
  }

  public List<Type> readAll(List<TypeExpr> types) {
    return types.stream().map(this::read).toList();
  }

  /** The type that goes with a class or object, which is named as a parent or a value. */
  public Type readClass(Reference reference) {
    ClassDef found = classOf(reference);
    return found == null ? Type.Special.DYNAMIC : typeOf(found, readAll(reference.typeArguments()));
  }

  /** The supertype that a relation names. */
  public Type readTarget(Relation relation) {
    return relation.kind() != Relation.Kind.SUBTYPES
            && relation.target() instanceof TypeExpr.Named named
        ? readClass(named.reference())
        : read(relation.target());
  }

  public Type readFormal(Formal formal) {
    Reference specializer = formal.specializer();
    return specializer != null && isTypedBySpecializer(formal)
        ? readClass(specializer)
        : read(formal.type());
  }

  /** A field's formal may name a predicate class, since that is also its specializer. */
  public Type readOwner(Formal formal) {
    return formal.type() instanceof TypeExpr.Named named
            && entityOf(named.reference()) instanceof ClassDef definition
            && definition.isPredicate()
        ? readClass(named.reference())
        : readFormal(formal);
  }

  /** Diesel's predicate classes have no types of their own (D 3.2). */
  public static boolean isNoType(ClassDef definition) {
    return definition.isPredicate() && definition.syntax().header().dialect() == Dialect.DIESEL;
  }

  /** Whether it is Diesel's {@code x@C} or Cecil's {@code x@:C}. */
  public static boolean isTypedBySpecializer(Formal formal) {
    return formal.type() instanceof TypeExpr.Named named
        && named.reference().equals(formal.specializer());
  }

  public Requirement.Send readSignature(Constraint.Signature signature) {
    Reference function = signature.function();
    Message message =
        new Message(
            Message.Callee.of(scope, function, signature.formals().size()),
            readAll(function.typeArguments()),
            signature.formals().stream().map(this::readFormal).toList());
    return new Requirement.Send(message, read(signature.result()));
  }

  /** What the bounds of a variable say. */
  public List<Requirement> readBounds(TypeVariable written) {
    Type variable = read(new TypeExpr.Binding(written, written.span()));
    List<Requirement> bounds = new ArrayList<>();
    if (written.lower() != null) {
      bounds.add(new Requirement.Subtype(read(written.lower()), variable));
    }
    if (written.upper() != null) {
      bounds.add(new Requirement.Subtype(variable, read(written.upper())));
    }
    return bounds;
  }

  /** The class, type or synonym that a name stands for; null for any other name. */
  public @Nullable Entity entityOf(Reference reference) {
    return variableOf(reference) != null
        ? null
        : Names.find(scope, reference.name(), Key.type(reference), Entity.class);
  }

  public @Nullable ClassDef classOf(Reference reference) {
    return Names.find(scope, reference.name(), Key.value(reference), ClassDef.class);
  }

  /** Whether a name is a variable, {@code none} or {@code dynamic}. */
  public boolean needsNoDeclaration(Reference reference) {
    return variableOf(reference) != null
        || isWord(reference, "none")
        || isWord(reference, "dynamic");
  }

  public Type typeOf(ClassDef definition, List<Type> arguments) {
    if (definition == scope.program().any()) {
      return Type.Special.ANY;
    }
    return definition.name().equals("void") && definition.declaration().isLibrary()
        ? Type.Special.VOID
        : new Type.Named(definition, arguments);
  }

  private Type read(Reference reference, @Nullable Entity entity) {
    if (entity instanceof ClassDef definition) {
      return isNoType(definition)
          ? Type.Special.DYNAMIC
          : typeOf(definition, readAll(reference.typeArguments()));
    }
    if (entity instanceof Synonym synonym) {
      return schemes.expand(synonym, readAll(reference.typeArguments()));
    }
    Type variable = variableOf(reference);
    if (variable != null) {
      return variable;
    }
    return isWord(reference, "none") ? Type.Special.NONE : Type.Special.DYNAMIC;
  }

  private Type.@Nullable Variable variableOf(Reference reference) {
    return isWord(reference, reference.name().text())
        ? variables.get(reference.name().text())
        : null;
  }

  private static boolean isWord(Reference reference, String word) {
    return !reference.name().isQualified()
        && reference.typeArguments().isEmpty()
        && reference.name().text().equals(word);
  }
}
