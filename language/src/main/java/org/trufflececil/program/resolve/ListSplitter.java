package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Entity;
import org.trufflececil.program.Key;
import org.trufflececil.program.Names;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/**
 * In {@code f(object isa A, b)} the parser takes {@code b} for a parent. It is the next argument
 * unless it names an object, which only the scopes can tell.
 */
record ListSplitter(Environment environment) {
  /** The expression without the names that are no parents, followed by those names. */
  List<Expr> split(Expr expression) {
    if (expression instanceof Expr.New object && object.initializers().isEmpty()) {
      return splitRelations(object);
    }
    if (expression instanceof Expr.OperatorChain chain) {
      return splitLast(
          chain,
          chain.operands(),
          (operands, span) -> new Expr.OperatorChain(operands, chain.operators(), span));
    }
    if (expression instanceof Expr.Send unary
        && unary.arguments().size() == 1
        && unary.arguments().get(0).span().end() == unary.span().end()) {
      return splitLast(
          unary,
          unary.arguments(),
          (operands, span) -> new Expr.Send(unary.function(), operands, span));
    }
    return List.of(expression);
  }

  /** An object expression can also be the last operand of the list's element. */
  private List<Expr> splitLast(
      Expr whole, List<Expr> operands, BiFunction<List<Expr>, Span, Expr> rebuild) {
    List<Expr> pieces = new ArrayList<>(split(operands.getLast()));
    if (pieces.size() == 1) {
      return List.of(whole);
    }
    List<Expr> shortened = new ArrayList<>(operands);
    shortened.set(operands.size() - 1, pieces.get(0));
    pieces.set(0, rebuild.apply(shortened, whole.span().to(pieces.get(0).span())));
    return pieces;
  }

  private List<Expr> splitRelations(Expr.New object) {
    List<Relation> relations = object.relations();
    // Only the names of the last clause can be something else.
    int parents = relations.size();
    while (parents > 1
        && relations.get(parents - 1).kind() == relations.get(parents - 2).kind()
        && relations.get(parents - 1).target() instanceof TypeExpr.Named) {
      parents--;
    }
    while (parents < relations.size() && namesParent(relations.get(parents))) {
      parents++;
    }
    if (parents == relations.size()) {
      return List.of(object);
    }
    Span span = object.span().to(relations.get(parents - 1).target().span());
    List<Expr> pieces = new ArrayList<>();
    pieces.add(
        new Expr.New(
            object.dialect(), object.role(), relations.subList(0, parents), List.of(), span));
    for (Relation follower : relations.subList(parents, relations.size())) {
      pieces.add(new Expr.Variable(referenceOf(follower), follower.target().span()));
    }
    return pieces;
  }

  /** The library's objects, such as {@code true}, are far more often arguments than parents. */
  private boolean namesParent(Relation relation) {
    Reference reference = referenceOf(relation);
    environment.linking.dependOn(reference.name());
    Key key =
        relation.kind() == Relation.Kind.SUBTYPES ? Key.type(reference) : Key.value(reference);
    Entity entity = Names.find(environment.scope, reference.name(), key, Entity.class);
    Environment.Entry local = environment.find(reference);
    return entity instanceof ClassDef object
        && (local == null || local.local.span().equals(object.syntax().name().span()))
        && !(object.declaration().isLibrary() && object.syntax().role() == Role.CONCRETE);
  }

  private static Reference referenceOf(Relation relation) {
    return ((TypeExpr.Named) relation.target()).reference();
  }
}
