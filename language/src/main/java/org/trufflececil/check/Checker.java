package org.trufflececil.check;

import com.oracle.truffle.api.source.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.code.Survey;
import org.trufflececil.check.coverage.Coverage;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.TypeSystem;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Program;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Routine;

/** Checks a program as it stands. It changes nothing, and runs nothing. */
public final class Checker {
  /** The type of an expression, as a program would write it, and the warnings about it. */
  public record Typing(String type, List<Diagnostic> warnings) {}

  private final TypeSystem system;
  private final Cases cases = new Cases();
  private final Warnings warnings = new Warnings();
  private final Survey survey;
  private final List<Declaration> library;
  private final List<Declaration> own;

  private Checker(Program program, boolean isStrict) {
    this.system = TypeSystem.of(program);
    this.survey = new Survey(system, cases, isStrict, warnings);
    this.library = program.declarationsWithin(program.library());
    this.own = program.declarationsWithin(program.global());
    cases.declare(Types.concat(library, own));
  }

  /**
   * The warnings about a program, in source order.
   *
   * @param statements those that {@link Program#apply} gave, which hold all initializers too
   * @param isStrict whether an omitted type is worth a warning
   */
  public static List<Diagnostic> check(
      Program program, List<Routine> statements, boolean isStrict) {
    return new Checker(program, isStrict).run(statements, false);
  }

  /** The warnings about the library itself, whose statements are its initializer. */
  public static List<Diagnostic> checkLibrary(Routine initializer, boolean isStrict) {
    return new Checker(initializer.scope().program(), isStrict).run(List.of(initializer), true);
  }

  /** The type of the last of some statements. */
  public static Typing typeOf(Routine statements) {
    Checker checker = new Checker(statements.scope().program(), false);
    Type type = checker.survey.checkStatements(statements);
    checker.survey.checkDeclarations(List.of());
    return new Typing(TypePrinter.print(type), checker.warnings.inSourceOrder(Set.of()));
  }

  private List<Diagnostic> run(List<Routine> statements, boolean includesLibrary) {
    statements.forEach(survey::checkStatements);
    survey.checkDeclarations(includesLibrary ? library : own);
    survey.checkNamedObjects();
    List<Declaration> local =
        survey.declarations().stream()
            .filter(declaration -> declaration.scope().kind() == Scope.Kind.BODY)
            .toList();
    cases.declare(local);
    List<Declaration> all = Types.concat(Types.concat(library, own), local);
    new Coverage(system, all, survey, cases, warnings).check(includesLibrary);
    return warnings.inSourceOrder(filesOf(statements));
  }

  /** A file comes after those that it includes, as its end does in the order of loading. */
  private Set<Source> filesOf(List<Routine> statements) {
    Set<Source> files = new LinkedHashSet<>();
    Stream.concat(own.stream().map(Declaration::heading), statements.stream().map(Routine::span))
        .forEach(
            span -> {
              files.remove(span.source());
              files.add(span.source());
            });
    return files;
  }
}
