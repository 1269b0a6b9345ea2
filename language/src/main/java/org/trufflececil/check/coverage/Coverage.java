package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.code.Survey;
import org.trufflececil.check.solver.GaveUp;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.TypeSystem;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Method;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;

/** The checks that need the whole program: every class, hidden or not, against every function. */
public final class Coverage {
  final Specimens specimens;
  final Cases cases;
  final Prover prover;
  final Reports reports;

  private final Survey survey;
  private final List<Declaration> declarations;
  private final Consumer<Diagnostic> warnings;

  /** The survey has been through all the code; {@code declarations} include the library's. */
  public Coverage(
      TypeSystem system,
      List<Declaration> declarations,
      Survey survey,
      Cases cases,
      Consumer<Diagnostic> warnings) {
    this.specimens = new Specimens(system, cases, declarations, survey.anonymousObjects());
    this.cases = cases;
    this.prover = new Prover(system, null, List.of());
    this.reports = new Reports(warnings);
    this.survey = survey;
    this.declarations = declarations;
    this.warnings = warnings;
  }

  /** Without {@code includesLibrary}, the library is checked only where the program adds to it. */
  public void check(boolean includesLibrary) {
    Set<GenericFunction> functions = new LinkedHashSet<>();
    InheritedMethods inherited = new InheritedMethods(specimens, prover, reports);
    for (Declaration declaration : declarations) {
      for (Method method : declaration.methods()) {
        functions.add(method.function());
        if (!method.isLibrary()) {
          inherited.check(method);
        }
      }
      functions.addAll(functionsOf(declaration));
    }
    for (GenericFunction function : functions) {
      if (!implementsItself(function)) {
        new FunctionChecker(this, function, includesLibrary).check();
      }
    }
    new ClosureSubtypes(specimens, prover.system().hierarchy()).check().forEach(warnings);
    for (Survey.Choice choice : survey.choices()) {
      try {
        Diagnostic warning = new FunctionChoice(specimens, choice).check();
        if (warning != null) {
          warn(warning);
        }
      } catch (GaveUp limit) {
        warn(limit.at(choice.span()));
      }
    }
  }

  void warn(Diagnostic warning) {
    warnings.accept(warning);
  }

  /** The functions that a declaration gives a signature to; a mutable field has two. */
  private static List<GenericFunction> functionsOf(Declaration declaration) {
    if (!(declaration.entity() instanceof GenericFunction function)) {
      return List.of();
    }
    List<GenericFunction> functions = new ArrayList<>(List.of(function));
    if (declaration.syntax() instanceof Decl.Field field && field.isMutable()) {
      Key key = DeclaredNames.functionKeysOf(field).getLast();
      Name name = field.name().setter();
      if (Names.find(declaration.scope(), name, key, GenericFunction.class)
          instanceof GenericFunction setter) {
        functions.add(setter);
      }
    }
    return functions;
  }

  /** Most functions are one declaration with a body, and so have nothing to disagree with. */
  private static boolean implementsItself(GenericFunction function) {
    if (function.signatures().size() != 1) {
      return function.signatures().isEmpty();
    }
    Collection<Method> methods = function.methods(false);
    Declaration declaration = function.signatures().iterator().next().declaration();
    return function.scope().kind() != Scope.Kind.BODY
        && methods.size() == 1
        && methods.stream()
            .allMatch(method -> method.declaration() == declaration && !method.isSpecialized());
  }
}
