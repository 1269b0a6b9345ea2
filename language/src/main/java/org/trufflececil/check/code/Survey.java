package org.trufflececil.check.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypeSystem;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Decl;

/** One pass over a program's code: where its warnings go, and what it learns on the way. */
public final class Survey {
  /** An object expression of Cecil, which is a class of its own. */
  public record Anonymous(ClassDef parents, Type type, boolean isChecked, Span span) {}

  /** A send that sees several functions, and the one that its types chose. */
  public record Choice(Message message, Offers.Function function, Prover prover, Span span) {}

  final TypeSystem system;
  final Cases cases;
  final boolean isStrict;

  /** The types of local variables; for a routine's home, that of its result. */
  final IdentityHashMap<Local, Expectation> locals = new IdentityHashMap<>();

  final IdentityHashMap<Term, Type> types = new IdentityHashMap<>();
  final IdentityHashMap<Term, Message> messages = new IdentityHashMap<>();

  /** Where each field of each named object is initialized. */
  final Map<ClassDef, Map<FieldDef, Span>> initialized = new HashMap<>();

  final Map<GenericFunction, Lookup> resendLookups = new HashMap<>();
  final List<Anonymous> anonymous = new ArrayList<>();
  final List<Choice> choices = new ArrayList<>();

  private final Consumer<Diagnostic> warnings;
  private final List<Declaration> declarations = new ArrayList<>();
  private final Set<Scope> bodies = new HashSet<>();
  private final Map<Scope, Prover> provers = new HashMap<>();

  public Survey(TypeSystem system, Cases cases, boolean isStrict, Consumer<Diagnostic> warnings) {
    this.cases = cases;
    this.system = system;
    this.isStrict = isStrict;
    this.warnings = warnings;
  }

  /** Checks statements, and gives the type of the last. */
  public Type checkStatements(Routine statements) {
    return new TermChecker(siteIn(statements.scope())).typeOf(statements.body());
  }

  /** Checks these declarations, and those that stand in any body checked so far or from now on. */
  public void checkDeclarations(List<Declaration> more) {
    declarations.addAll(more);
    // The list grows: a body's declarations are checked after it, when its variables have types.
    int next = 0;
    while (next < declarations.size()) {
      new DeclarationChecker(declarations.get(next++), this).check();
    }
  }

  /** Checks what needs all the statements of the program to have been seen. */
  public void checkNamedObjects() {
    for (Declaration declaration : declarations) {
      if (declaration.syntax() instanceof Decl.ClassLike
          && declaration.scope().kind() != Scope.Kind.BODY) {
        new ObjectChecker(siteIn(declaration.scope())).checkInitialized(declaration);
      }
    }
  }

  /** All that were checked, the local ones included. */
  public List<Declaration> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  public List<Anonymous> anonymousObjects() {
    return Collections.unmodifiableList(anonymous);
  }

  public List<Choice> choices() {
    return Collections.unmodifiableList(choices);
  }

  void warn(Diagnostic diagnostic) {
    warnings.accept(TypeWarnings.foreseen(diagnostic));
  }

  Site siteIn(Scope scope) {
    Scope viewer = enter(scope);
    return new Site(
        this,
        system.schemes().readerIn(scope),
        provers.computeIfAbsent(viewer, unused -> new Prover(system, viewer, List.of())));
  }

  /** Notes the declarations of the bodies around a scope, and gives the scope around those. */
  Scope enter(Scope scope) {
    Scope outer = scope;
    while (outer.kind() == Scope.Kind.BODY) {
      if (bodies.add(outer)) {
        declarations.addAll(outer.declarations());
      }
      outer = requireNonNull(outer.parent());
    }
    return outer;
  }
}
