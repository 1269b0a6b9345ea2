package org.trufflececil.check.code;

import java.util.List;
import java.util.function.Supplier;
import org.trufflececil.check.solver.GaveUp;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Hierarchy;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Scheme;
import org.trufflececil.check.types.Schemes;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypeReader;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Program;
import org.trufflececil.program.Scope;

/** A place in the code: what type names mean there, and what may be assumed. */
record Site(Survey survey, TypeReader reader, Prover prover) {
  Site in(Scope scope) {
    if (scope == reader.scope()) {
      return this;
    }
    Scope viewer = survey.enter(scope);
    return new Site(
        survey, reader.in(scope), viewer == prover.viewer() ? prover : survey.siteIn(scope).prover);
  }

  Site inside(Scheme scheme, List<Requirement> assumed) {
    return new Site(survey, scheme.reader(), prover.assuming(assumed));
  }

  Scope scope() {
    return reader.scope();
  }

  Schemes schemes() {
    return survey.system.schemes();
  }

  Hierarchy hierarchy() {
    return survey.system.hierarchy();
  }

  /** The most that lookup could tell from a value of a type. */
  ClassDef classOf(Type type) {
    Program program = scope().program();
    return switch (type) {
      case Type.Named named -> named.definition();
      case Type.Closure closure -> program.libraryClass("closure", 0);
      default -> program.any();
    };
  }

  /** Warns, and gives the type that keeps the mistake from being reported again. */
  Type warn(Diagnostic diagnostic) {
    survey.warn(diagnostic);
    return Type.Special.DYNAMIC;
  }

  /** Asks the solver, and warns at a place if it gives up. */
  Type solve(Span place, Supplier<Type> question) {
    try {
      return question.get();
    } catch (GaveUp limit) {
      return warn(limit.at(place));
    }
  }

  void verify(Span place, Runnable check) {
    try {
      check.run();
    } catch (GaveUp limit) {
      warn(limit.at(place));
    }
  }
}
