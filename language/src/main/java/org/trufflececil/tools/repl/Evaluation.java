package org.trufflececil.tools.repl;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Key;
import org.trufflececil.program.Revision;
import org.trufflececil.program.Scope;
import org.trufflececil.runtime.Global;
import org.trufflececil.runtime.VoidValue;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.SourceFile;

/** An entry of code: declares it, runs it, and shows its value. */
record Evaluation(Workspace workspace, Scope scope) {
  void run(SourceFile entry) {
    Revision revision = workspace.add(entry, scope);
    if (onlyDeclares(entry.items())) {
      initializeOrUndo(revision);
      return;
    }
    Object value = workspace.run(revision.statements());
    if (entry.items().getLast() instanceof Expr last
        && value != VoidValue.INSTANCE
        && !Scanned.of(entry.source().getCharacters().toString(), entry.dialect())
            .endsWith(TokenKind.SEMICOLON)) {
      Object text = send(scope, "print_string", value, last.span());
      send(workspace.program.library(), "print_line", text, last.span());
    }
  }

  private static boolean onlyDeclares(List<Item> items) {
    return items.stream()
        .allMatch(
            item ->
                item instanceof Decl.Module module
                    ? onlyDeclares(module.items())
                    : item instanceof Decl && !(item instanceof Decl.Include));
  }

  /** A declaration whose initializer fails is rejected like any other, and the old one stays. */
  private void initializeOrUndo(Revision revision) {
    List<Runnable> undo = new ArrayList<>(List.of(revision.undo()));
    for (Declaration declaration : revision.added()) {
      if (declaration.entity() instanceof GlobalVariable variable) {
        Global global = workspace.context.storage().of(variable);
        Object value = global.cell().get();
        undo.add(() -> global.initialize(value));
      }
    }
    boolean isDone = false;
    try {
      workspace.run(revision.statements());
      isDone = true;
    } finally {
      if (!isDone) {
        undo.forEach(Runnable::run);
        workspace.context.noticeChanges();
      }
    }
  }

  private Object send(Scope from, String message, Object argument, Span place) {
    return workspace
        .context
        .evaluator()
        .senderOf(from, Name.simple(message, place), Key.function(message, 0, 1))
        .call(argument);
  }
}
