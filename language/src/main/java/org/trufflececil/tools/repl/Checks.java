package org.trufflececil.tools.repl;

import java.util.List;
import org.trufflececil.check.Checker;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.diagnostics.ReportRenderer;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Revision;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.SourceFile;

/** {@code :type} and {@code :check}. Neither runs anything. */
record Checks(Workspace workspace, boolean colour) {
  void showType(Span operand, Scope scope, Dialect dialect) {
    SourceFile file =
        Parser.parse(Scanned.source(operand.source().getName(), operand.text()), dialect);
    if (file.items().size() != 1 || !(file.items().getFirst() instanceof Expr)) {
      throw new CompileError(ReplErrors.notAnExpression(operand));
    }
    Revision revision = workspace.add(file, scope);
    try {
      Checker.Typing typing = Checker.typeOf(revision.statements());
      report(typing.warnings());
      workspace.print(typing.type() + "\n");
    } finally {
      revision.undo().run();
      workspace.context.noticeChanges();
    }
  }

  void checkProgram() {
    List<Span> replaced =
        workspace.declarations().stream().filter(Checks::isSupplanted).map(Checks::codeOf).toList();
    List<Diagnostic> warnings =
        Checker.check(workspace.program, workspace.initializers(), false).stream()
            .filter(warning -> replaced.stream().noneMatch(code -> Workspace.isAt(warning, code)))
            .toList();
    report(warnings);
    if (warnings.isEmpty() && workspace.context.settings().isTerminal()) {
      workspace.print(ReplErrors.noWarnings());
    }
  }

  private static boolean isSupplanted(Declaration declaration) {
    return declaration.entity() instanceof GenericFunction function
        && declaration.isSupplantedIn(function);
  }

  /** The part of a declaration that is its method; a function's heading outlives that. */
  private static Span codeOf(Declaration declaration) {
    Span whole = declaration.syntax().span();
    return declaration.entity() instanceof GenericFunction function
            && function.declaration() == declaration
        ? new Span(whole.source(), declaration.heading().end(), whole.end())
        : whole;
  }

  private void report(List<Diagnostic> warnings) {
    warnings.forEach(
        warning -> workspace.printError(ReportRenderer.render(warning, List.of(), colour)));
  }
}
