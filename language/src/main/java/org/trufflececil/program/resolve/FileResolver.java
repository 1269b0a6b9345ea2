package org.trufflececil.program.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ErrorCollector;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.FieldInitializer;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.SourceFile;

/** Gathers the statements of a file and the executable parts of its declarations, in order. */
final class FileResolver {
  private final FileLinking linking;
  private final List<Term> terms = new ArrayList<>();
  private final ErrorCollector errors = new ErrorCollector();

  private FileResolver(FileLinking linking) {
    this.linking = linking;
  }

  static Routine resolve(
      SourceFile file, Scope scope, List<String> parameters, FileLinking linking) {
    Span whole = new Span(file.source(), 0, file.source().getLength());
    Routine.Heading heading =
        new Routine.Heading(Routine.Kind.FILE, Routine.TOP_LEVEL, List.of(), null, whole);
    RoutineBuilder builder =
        new RoutineBuilder(heading, linking, scope, file.dialect(), null, null);
    parameters.forEach(name -> builder.addParameter(name, null, whole));
    FileResolver resolver = new FileResolver(linking);
    resolver.addAll(file.items(), builder.environment);
    resolver.errors.throwIfAny();
    if (!BlockResolver.endsInValue(file.items())) {
      resolver.terms.add(new Term.VoidValue(new Span(file.source(), whole.end(), whole.end())));
    }
    return builder.build(new Term.Sequence(List.of(), resolver.terms, whole));
  }

  private void addAll(List<Item> items, Environment environment) {
    for (Item item : items) {
      try {
        if (item instanceof Expr statement) {
          terms.add(new ExpressionResolver(environment).resolve(statement));
        } else if (item instanceof Decl.Include include) {
          addInclude(include, environment);
        } else if (linking.declarationOf((Decl) item) instanceof Declaration declaration) {
          addDeclaration(declaration, environment);
        }
      } catch (CompileError error) {
        errors.add(error);
      }
    }
  }

  private void addInclude(Decl.Include include, Environment environment) {
    Scope scope = environment.scope;
    SourceFile file = linking.fileIncludedBy(include);
    if (file == null) {
      return;
    }
    Routine statements =
        resolve(file, scope.isLibrary() ? scope : scope.program().global(), List.of(), linking);
    if (statements.size() > 0) {
      environment.frame.size++;
      terms.add(new Term.Include(statements, include.span()));
    }
  }

  private void addDeclaration(Declaration declaration, Environment environment) {
    Decl syntax = declaration.syntax();
    int termCount = terms.size();
    if (syntax instanceof Decl.Module module) {
      addAll(module.items(), environment.nested((Scope) requireNonNull(declaration.entity())));
    } else if (syntax instanceof Decl.Let let) {
      Term value = new ExpressionResolver(environment).resolve(let.value());
      terms.add(
          new Term.InitializeGlobal(
              (GlobalVariable) requireNonNull(declaration.entity()), value, let.span()));
    } else if (syntax instanceof Decl.ClassLike object) {
      addInitializers(declaration, object.initializers(), environment);
    } else if (syntax instanceof Decl.Extension extension) {
      addInitializers(declaration, extension.initializers(), environment);
    }
    environment.frame.size += terms.size() - termCount;
  }

  private void addInitializers(
      Declaration declaration, List<FieldInitializer> syntax, Environment environment) {
    if (!syntax.isEmpty()) {
      List<Term.Initializer> initializers =
          new ExpressionResolver(environment).initializers(syntax);
      terms.add(new Term.InitializeObject(declaration, initializers, declaration.syntax().span()));
    }
  }
}
