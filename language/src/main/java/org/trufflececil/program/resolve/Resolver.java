package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Batch;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Method;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.code.Routine;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.TypeExpr;

/** Resolves the code of declarations and of files. */
public final class Resolver {
  private final Declaration declaration;
  private final Linking linking;
  private final @Nullable Environment outer;

  private Resolver(Declaration declaration, Linking linking, @Nullable Environment outer) {
    this.declaration = declaration;
    this.linking = linking;
    this.outer = outer;
  }

  /** The code of a declaration that stands outside any body. */
  public static Code resolve(Declaration declaration, Linking linking) {
    return new Resolver(declaration, linking, null).code();
  }

  /** The statements and initializers of a batch, in textual order. */
  public static Routine resolve(Batch batch, FileLinking linking) {
    return FileResolver.resolve(batch.file(), batch.scope(), batch.parameters(), linking);
  }

  static Code resolveLocal(Declaration declaration, Environment outer) {
    return new Resolver(declaration, outer.linking, outer).code();
  }

  private Code code() {
    Decl syntax = declaration.syntax();
    if (syntax instanceof Decl.Callable callable) {
      Routine body = callable.body() instanceof Expr.Block block ? method(callable, block) : null;
      return new Code(body, ContractResolver.resolve(callable, this));
    }
    if (syntax instanceof Decl.Field field && field.defaultValue() != null) {
      return new Code(fieldDefault(field, field.defaultValue()), null);
    }
    if (syntax instanceof Decl.ClassLike predicate && predicate.condition() != null) {
      return new Code(condition(predicate, predicate.condition()), null);
    }
    return Code.NONE;
  }

  private Routine method(Decl.Callable callable, Expr.Block body) {
    Method method = declaration.methods().get(0);
    Routine.Heading heading =
        new Routine.Heading(
            Routine.Kind.METHOD,
            method.frameName(),
            callable.formals(),
            callable.result(),
            callable.span());
    RoutineBuilder builder = start(heading, method);
    return builder.build(BlockResolver.body(body, builder.environment));
  }

  private Routine fieldDefault(Decl.Field field, Expr.Block body) {
    String name = "default of " + field.name().text();
    RoutineBuilder builder =
        start(
            new Routine.Heading(
                Routine.Kind.CLAUSE, name, List.of(field.formal()), field.type(), field.span()),
            null);
    return builder.build(BlockResolver.body(body, builder.environment));
  }

  /** The object under test goes by the name of each of the predicate's parents (D 2.11.1). */
  private Routine condition(Decl.ClassLike predicate, Expr condition) {
    String name = "predicate " + predicate.name().text();
    RoutineBuilder builder =
        start(
            new Routine.Heading(Routine.Kind.CLAUSE, name, List.of(), null, predicate.span()),
            null);
    List<String> parents = new ArrayList<>();
    for (Relation relation : predicate.relations()) {
      if (relation.target() instanceof TypeExpr.Named parent) {
        parents.add(parent.reference().name().text());
      }
    }
    Environment.Entry subject =
        builder.addParameter(
            parents.isEmpty() ? "any" : parents.get(0), null, predicate.name().span());
    parents.forEach(parent -> builder.environment.alias(parent, subject));
    return builder.build(BlockResolver.single(condition, builder.environment));
  }

  RoutineBuilder start(Routine.Heading heading, @Nullable Method method) {
    Dialect dialect = declaration.syntax().header().dialect();
    RoutineBuilder builder =
        new RoutineBuilder(heading, linking, declaration.scope(), dialect, outer, method);
    heading.formals().forEach(builder::addFormal);
    return builder;
  }
}
