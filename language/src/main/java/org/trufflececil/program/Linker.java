package org.trufflececil.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ErrorCollector;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.resolve.FileLinking;
import org.trufflececil.program.resolve.Linking;
import org.trufflececil.program.resolve.Resolver;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.SourceFile;

/**
 * Links one batch: registers its declarations, then links them in steps together with those earlier
 * ones whose names have changed their meaning.
 */
final class Linker {
  private final Program program;
  private final Transaction transaction;
  private final int batch;
  private final Links links;
  private final Registrar registrar;

  Linker(Program program, Transaction transaction, int batch, Includes includes) {
    this.program = program;
    this.transaction = transaction;
    this.batch = batch;
    this.links = new Links(program, transaction);
    this.registrar = new Registrar(program, transaction, batch, includes);
  }

  Routine link(Batch request) {
    request.withdrawn().forEach(registrar::withdraw);
    registrar.declareFile(request.file(), request.scope());
    List<Declaration> pending = affectedBy(reboundNames());
    pending.removeIf(registrar::isNew);
    pending.forEach(this::unlink);
    pending.addAll(registrar.added);
    linkInSteps(pending);
    relinkAfterReplacements(pending);
    orderOperators();
    ErrorCollector errors = new ErrorCollector();
    if (!request.scope().isLibrary()) {
      forEach(pending, this::resolveCode, errors);
    }
    Routine statements = null;
    try {
      statements = Resolver.resolve(request, new Statements(request.scope()));
    } catch (CompileError error) {
      errors.add(error);
    }
    errors.throwIfAny();
    return requireNonNull(statements);
  }

  List<Declaration> added() {
    return registrar.added;
  }

  /** The code that runs the initializers of a variable or an object once more. */
  Routine linkInitializer(Declaration declaration) {
    Decl syntax = declaration.syntax();
    registrar.bySyntax.put(syntax, declaration);
    SourceFile file =
        new SourceFile(syntax.span().source(), syntax.header().dialect(), List.of(syntax));
    return Resolver.resolve(
        Batch.of(file, declaration.scope()), new Statements(declaration.scope()));
  }

  /** A Cecil method that replaces a more public one can hide its function from other modules. */
  private void relinkAfterReplacements(List<Declaration> linked) {
    Set<String> rebound = registrar.drainReboundNames();
    if (rebound.isEmpty()) {
      return;
    }
    List<Declaration> again = affectedBy(rebound);
    again.forEach(this::unlink);
    linkInSteps(again);
    linked.removeAll(Set.copyOf(again));
    linked.addAll(again);
  }

  private Set<String> reboundNames() {
    Set<String> rebound = registrar.drainReboundNames();
    for (Declaration declaration : registrar.added) {
      if (FunctionLinker.declaresImplicitly(declaration)) {
        for (Key key : DeclaredNames.functionKeysOf(declaration.syntax())) {
          if (declaration.scope().privacyOf(key)
              != DeclaredNames.privacyOf(declaration.syntax(), key)) {
            rebound.add(key.text());
          }
        }
      }
    }
    return rebound;
  }

  /** The declarations that this batch may have changed the meaning of, oldest first. */
  private List<Declaration> affectedBy(Set<String> rebound) {
    Set<Declaration> affected = new HashSet<>();
    if (registrar.hasChangedQualifiers) {
      program.changes.restructure();
    }
    for (String name : rebound) {
      program.changes.touch(name);
      affected.addAll(program.dependents.getOrDefault(name, Set.of()));
    }
    boolean affectsAll = registrar.hasChangedVisibility || registrar.hasChangedPrecedence;
    if (affectsAll
        || affected.stream().anyMatch(declaration -> declaration.syntax() instanceof Decl.Import)) {
      program.changes.restructure();
      affected.addAll(program.declarationsWithin(program.global()));
    }
    List<Declaration> ordered = new ArrayList<>();
    for (Declaration declaration : affected) {
      Declaration whole = outsideBodies(declaration);
      if (whole != null && (whole == declaration || !affected.contains(whole))) {
        ordered.add(whole);
      }
    }
    return ordered.stream()
        .distinct()
        .sorted(
            Comparator.<Declaration>comparingInt(declaration -> declaration.batch)
                .thenComparingInt(Declaration::ordinal))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A local declaration is linked with the method that holds it; one in a statement, only once. */
  private static @Nullable Declaration outsideBodies(Declaration declaration) {
    Declaration whole = declaration;
    while (whole != null && whole.scope().kind() == Scope.Kind.BODY) {
      whole = whole.owner();
    }
    return whole;
  }

  private void unlink(Declaration declaration) {
    if (!(declaration.syntax() instanceof Decl.Module)) {
      List.copyOf(declaration.children).forEach(registrar::withdraw);
    }
    transaction.retract(declaration.linking);
  }

  private void linkInSteps(List<Declaration> declarations) {
    ModuleLinker modules = new ModuleLinker(links);
    ClassLinker classes = new ClassLinker(links);
    FunctionLinker functions = new FunctionLinker(links, registrar);
    forEach(declarations, modules::link);
    forEach(declarations, classes::link);
    classes.checkForCycles();
    functions.bindCecilFunctions(declarations);
    forEach(declarations, modules::checkChoices);
    forEach(declarations, functions::link);
  }

  /** Takes one step for all declarations, and reports all that fail it together. */
  private static void forEach(List<Declaration> declarations, Consumer<Declaration> step) {
    ErrorCollector errors = new ErrorCollector();
    forEach(declarations, step, errors);
    errors.throwIfAny();
  }

  private static void forEach(
      List<Declaration> declarations, Consumer<Declaration> step, ErrorCollector errors) {
    for (Declaration declaration : declarations) {
      try {
        if (declaration.isLive) {
          step.accept(declaration);
        }
      } catch (CompileError error) {
        errors.add(error);
      }
    }
  }

  private void orderOperators() {
    if (!registrar.hasChangedPrecedence) {
      return;
    }
    if (batch == 0) {
      program.libraryPrecedences = Precedences.NONE.with(program.precedenceDeclarations);
    }
    List<Declaration> own =
        program.precedenceDeclarations.stream()
            .filter(declaration -> !declaration.isLibrary())
            .sorted(Comparator.comparingInt(Declaration::ordinal))
            .toList();
    Precedences earlier = program.programPrecedences;
    Precedences order = program.libraryPrecedences.with(own);
    transaction.perform(
        () -> program.programPrecedences = order, () -> program.programPrecedences = earlier);
  }

  private void resolveCode(Declaration declaration) {
    Linking linking = new CodeLinking(declaration, declaration.scope());
    linking.define(declaration, Resolver.resolve(declaration, linking));
  }

  /** Links the code of one declaration, or, with no owner, the statements of the batch. */
  private class CodeLinking implements Linking {
    private final @Nullable Declaration owner;
    private final Scope scope;

    CodeLinking(@Nullable Declaration owner, Scope scope) {
      this.owner = owner;
      this.scope = scope;
    }

    @Override
    public Precedences precedences() {
      return program.precedences(scope);
    }

    @Override
    public void dependOn(Name name) {
      if (owner != null) {
        links.dependOn(owner, name);
      }
    }

    @Override
    public List<Declaration> declareLocally(List<Decl> syntax, Scope outer) {
      Scope body = new Scope(program, Scope.Kind.BODY, "", outer, batch);
      List<Declaration> declarations = new ArrayList<>();
      registrar.hasChangedPrecedence = false;
      syntax.forEach(local -> declarations.add(registrar.declare(local, body, owner)));
      linkInSteps(declarations);
      orderOperators();
      return declarations;
    }

    @Override
    public void define(Declaration declaration, Code code) {
      // The code stays when the declaration goes, for the methods that are still running.
      links.perform(declaration, () -> declaration.code = code, () -> {});
      if (declaration.entity instanceof ClassDef predicate && code.body() != null) {
        predicate.changed();
      }
    }
  }

  private final class Statements extends CodeLinking implements FileLinking {
    Statements(Scope scope) {
      super(null, scope);
    }

    @Override
    public @Nullable Declaration declarationOf(Decl syntax) {
      return registrar.bySyntax.get(syntax);
    }

    @Override
    public @Nullable SourceFile fileIncludedBy(Decl.Include include) {
      return registrar.included.get(include);
    }
  }
}
