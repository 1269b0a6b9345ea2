package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Generics;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.TypeExpr;
import org.trufflececil.syntax.tree.TypeVariable;

/** Finds the types that are written in a declaration's header. */
public final class WrittenTypes {
  private WrittenTypes() {}

  /** The types that a written one is directly made of. */
  public static List<TypeExpr> parts(TypeExpr type) {
    return switch (type) {
      case TypeExpr.Named named -> named.reference().typeArguments();
      case TypeExpr.Binding binding ->
          present(binding.variable().lower(), binding.variable().upper());
      case TypeExpr.Closure closure -> Types.concat(closure.arguments(), present(closure.result()));
      case TypeExpr.Union union -> List.of(union.left(), union.right());
      case TypeExpr.Intersection both -> List.of(both.left(), both.right());
    };
  }

  /** The types and all that they are made of, outermost first. */
  public static List<TypeExpr> within(List<TypeExpr> types) {
    List<TypeExpr> all = new ArrayList<>();
    for (TypeExpr type : types) {
      all.add(type);
      all.addAll(within(parts(type)));
    }
    return all;
  }

  /** Every backquoted variable in some types. */
  public static List<TypeVariable> bindingsIn(List<TypeExpr> types) {
    List<TypeVariable> bindings = new ArrayList<>();
    for (TypeExpr type : within(types)) {
      if (type instanceof TypeExpr.Binding binding) {
        bindings.add(binding.variable());
      }
    }
    return bindings;
  }

  /** The types and specializers of some formals. */
  public static List<TypeExpr> ofFormals(List<Formal> formals) {
    List<TypeExpr> types = new ArrayList<>();
    for (Formal formal : formals) {
      types.addAll(present(formal.type()));
      if (formal.specializer() != null && !TypeReader.isTypedBySpecializer(formal)) {
        types.add(new TypeExpr.Named(formal.specializer()));
      }
    }
    return types;
  }

  /** The patterns that a declaration matches against types that already exist. */
  static List<TypeExpr> matchedBy(Decl syntax) {
    return switch (syntax) {
      case Decl.Callable callable -> ofFormals(callable.formals());
      case Decl.Field field -> ofFormals(List.of(field.formal()));
      case Decl.Extension extension -> List.of(new TypeExpr.Named(extension.target()));
      default -> List.of();
    };
  }

  /** The types that a declaration itself gives rise to. */
  static List<TypeExpr> madeBy(Decl syntax) {
    return switch (syntax) {
      case Decl.Callable callable -> present(callable.result());
      case Decl.Field field -> present(field.type());
      case Decl.Synonym synonym -> List.of(synonym.type());
      default -> relationsOf(syntax).stream().map(Relation::target).toList();
    };
  }

  public static List<Relation> relationsOf(Decl syntax) {
    return switch (syntax) {
      case Decl.ClassLike classLike -> classLike.relations();
      case Decl.Extension extension -> extension.relations();
      default -> List.of();
    };
  }

  /** The variables in brackets and after {@code forall}, and the types in {@code where} clauses. */
  public static List<TypeExpr> ofGenerics(Generics generics) {
    List<TypeExpr> types = new ArrayList<>();
    for (TypeVariable variable : Types.concat(generics.explicit(), generics.forall())) {
      types.add(new TypeExpr.Binding(variable, variable.span()));
    }
    for (Constraint constraint : generics.constraints()) {
      switch (constraint) {
        case Constraint.Subtype subtype -> types.addAll(List.of(subtype.sub(), subtype.sup()));
        case Constraint.Pattern pattern -> types.add(pattern.type());
        case Constraint.Signature signature -> {
          types.addAll(signature.function().typeArguments());
          types.addAll(ofFormals(signature.formals()));
          types.add(signature.result());
        }
      }
    }
    return types;
  }

  private static List<TypeExpr> present(@Nullable TypeExpr... types) {
    List<TypeExpr> present = new ArrayList<>();
    for (TypeExpr type : types) {
      if (type != null) {
        present.add(type);
      }
    }
    return present;
  }
}
