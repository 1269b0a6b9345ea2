package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;

/** Builds one routine: first its parameters, then its body. */
final class RoutineBuilder {
  final Environment environment;
  private final @Nullable Environment outer;
  private final List<@Nullable ClassDef> specializers = new ArrayList<>();

  /** A routine of a declaration; {@code outer} is given if the declaration stands in a body. */
  RoutineBuilder(
      Routine.Heading heading,
      Linking linking,
      Scope scope,
      Dialect dialect,
      @Nullable Environment outer,
      @Nullable Method method) {
    this.outer = outer;
    OpenRoutine frame = new OpenRoutine(heading, outer == null ? null : outer.frame, method);
    this.environment = new Environment(linking, frame, scope, dialect, outer);
  }

  static Routine closure(Expr.ClosureLiteral literal, Environment outer) {
    Routine.Heading heading =
        new Routine.Heading(
            Routine.Kind.CLOSURE,
            outer.frame.heading.name(),
            literal.formals(),
            literal.result(),
            literal.span());
    RoutineBuilder builder =
        new RoutineBuilder(heading, outer.linking, outer.scope, outer.dialect, outer, null);
    for (Formal formal : literal.formals()) {
      builder.addFormal(formal);
      Reference specializer = formal.specializer();
      builder.specializers.add(
          specializer == null ? null : outer.requireClass(specializer, "specializer"));
    }
    return builder.build(BlockResolver.body(literal.body(), builder.environment));
  }

  void addFormal(Formal formal) {
    addParameter(formal.name() == null ? "" : formal.name(), formal.type(), formal.span());
  }

  Environment.Entry addParameter(String name, @Nullable TypeExpr type, Span span) {
    Local local = new Local(name, Local.Kind.FORMAL, type, span);
    Environment.Entry entry = environment.announce(local);
    environment.declare(entry);
    environment.frame.parameters.add(local);
    return entry;
  }

  Routine build(Term body) {
    OpenRoutine frame = environment.frame;
    Routine.Nesting nesting = null;
    if (outer != null) {
      nesting = new Routine.Nesting(outer.visible(), List.copyOf(frame.captures), specializers);
      outer.frame.size += frame.size;
    }
    return new Routine(
        frame.heading,
        environment.scope,
        List.copyOf(frame.parameters),
        nesting,
        frame.home,
        body,
        frame.size);
  }
}
