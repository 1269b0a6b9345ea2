package org.trufflececil.tools.repl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Dialect;

/** The module in which entries act, and {@code :module}, which changes it. */
final class CurrentModule {
  private final Workspace workspace;
  private final Dialect dialect;
  private Scope scope;

  CurrentModule(Workspace workspace, Dialect dialect) {
    this.workspace = workspace;
    this.dialect = dialect;
    this.scope = workspace.program.global();
  }

  /** The module or, if it has been deleted, the nearest one around it that is left. */
  Scope scope() {
    while (!exists(scope)) {
      scope = requireNonNull(scope.parent());
    }
    return scope;
  }

  private static boolean exists(Scope scope) {
    return scope.kind() != Scope.Kind.MODULE
        || (scope.parent() instanceof Scope parent
            && TypedName.moduleIn(parent, scope.name()) == scope
            && exists(parent));
  }

  /** A name that the current module does not see is a new module of the top level. */
  void enter(Span path) {
    Scope top = workspace.program.global();
    Scope module = top;
    if (!path.text().isEmpty()) {
      List<String> names = List.of(path.text().replaceFirst("^\\$", "").split("\\$", -1));
      if (!names.stream().allMatch(this::isName)) {
        throw new CompileError(ReplErrors.notAModuleName(path));
      }
      Scope start = path.text().startsWith("$") ? top : scope();
      Scope seen = TypedName.moduleSeenFrom(start, names.getFirst(), path);
      if (seen != null && seen.isLibrary()) {
        throw new CompileError(ReplErrors.libraryIsFixed(path));
      }
      module = seen != null ? seen : inner(top, names.getFirst(), path);
      for (String name : names.subList(1, names.size())) {
        module = inner(module, name, path);
      }
    }
    scope = module;
  }

  /** Goes into a module that stands directly in the current one. */
  void descend(String name) {
    scope = requireNonNull(TypedName.moduleIn(scope(), name));
  }

  /** Goes to the scope around the current module; false at the top. */
  boolean ascend() {
    if (scope().kind() != Scope.Kind.MODULE) {
      return false;
    }
    scope = requireNonNull(scope.parent());
    return true;
  }

  private boolean isName(String text) {
    List<Token> tokens = Scanned.of(text, dialect).tokens();
    return tokens.size() == 1
        && tokens.getFirst().kind() == TokenKind.NAME
        && tokens.getFirst().text().equals(text);
  }

  /** Made public, since one who builds a module from outside it means to use it from there. */
  private Scope inner(Scope outer, String name, Span place) {
    if (TypedName.moduleIn(outer, name) == null) {
      String text = "public module " + name + " { }";
      workspace.add(Parser.parse(Scanned.source(place.source().getName(), text), dialect), outer);
    }
    return requireNonNull(TypedName.moduleIn(outer, name));
  }
}
