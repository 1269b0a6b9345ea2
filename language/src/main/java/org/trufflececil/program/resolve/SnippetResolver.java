package org.trufflececil.program.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.DebuggerErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.program.Precedences;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.SourceFile;

/** Resolves code that is typed into a debugger, as a closure written at the point of the pause. */
public final class SnippetResolver implements Linking {
  private final Scope scope;

  private SnippetResolver(Scope scope) {
    this.scope = scope;
  }

  /**
   * A closure of no formals, whose body is the file's statements and variables.
   *
   * @param locals those in reach, innermost first
   */
  public static Routine resolve(SourceFile file, Scope scope, List<Local> locals) {
    return new SnippetResolver(scope).closure(file, locals);
  }

  private Routine closure(SourceFile file, List<Local> locals) {
    Span whole = new Span(file.source(), 0, file.source().getLength());
    OpenRoutine paused = new OpenRoutine(heading(Routine.Kind.FILE, whole), null, null);
    Environment outer = new Environment(this, paused, scope, file.dialect(), null);
    Set<String> names = new HashSet<>();
    for (Local local : locals) {
      if (local.kind() == Local.Kind.METHOD) {
        announceMethod(local, outer);
      } else if (names.add(local.name())) {
        outer.declare(outer.announce(local));
      }
    }
    RoutineBuilder builder =
        new RoutineBuilder(
            heading(Routine.Kind.CLOSURE, whole), this, scope, file.dialect(), outer, null);
    return builder.build(
        BlockResolver.body(new Expr.Block(file.items(), whole), builder.environment));
  }

  private static Routine.Heading heading(Routine.Kind kind, Span span) {
    return new Routine.Heading(kind, "the console", List.of(), null, span);
  }

  /** The local that holds a Cecil body's method has the place of that method's declaration. */
  private void announceMethod(Local closure, Environment outer) {
    for (Scope body = scope; body != null && body.kind() == Scope.Kind.BODY; body = body.parent()) {
      for (Declaration declaration : body.declarations()) {
        if (!declaration.heading().equals(closure.span())) {
          continue;
        }
        if (declaration.syntax() instanceof Decl.ClassLike) {
          outer.announceCondition(closure);
        } else {
          outer.announceMethod(DeclaredNames.functionKeysOf(declaration.syntax()).get(0), closure);
        }
      }
    }
  }

  @Override
  public Precedences precedences() {
    return scope.program().precedences(scope);
  }

  @Override
  public void dependOn(Name name) {
    // A snippet is resolved anew each time that it is entered.
  }

  @Override
  public List<Declaration> declareLocally(List<Decl> declarations, Scope outer) {
    throw new CompileError(DebuggerErrors.localDeclaration(declarations.getFirst().span()));
  }

  @Override
  public void define(Declaration declaration, Code code) {
    throw new IllegalStateException("a snippet has no declarations with code");
  }
}
