package org.trufflececil.tools.repl;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Batch;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Program;
import org.trufflececil.program.Revision;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.SourceFile;
import org.trufflececil.tools.doc.Synopsis;

/** The running program of a sitting: the ways to change it, to run it, and to talk to its user. */
final class Workspace {
  private static final long IN = 0;
  private static final long OUT = 1;
  private static final long ERROR = 2;

  final DieselContext context;
  final Program program;
  final LoadedFiles files;

  /** Stands for the REPL itself where an error needs a node. */
  final Node nowhere = RootNode.createConstantNode(0);

  Workspace(DieselContext context) {
    this.context = context;
    this.program = context.program();
    this.files = new LoadedFiles(context);
  }

  /** The program's own declarations, outside bodies, in load order. */
  List<Declaration> declarations() {
    return program.declarationsWithin(program.global());
  }

  /** Adds a file's declarations, unless they are wrong or would break an earlier one. */
  Revision add(SourceFile file, Scope scope) {
    try {
      return revise(Batch.of(file, scope), Set.of());
    } catch (CompileError refusal) {
      List<Declaration> earlier = declarations();
      throw new CompileError(
          refusal.diagnostics().stream()
              .map(
                  error ->
                      holderOf(error, earlier).isPresent()
                          ? ReplErrors.brokenByEntry(error)
                          : error)
              .toList());
    }
  }

  /**
   * Exchanges some declarations for a file's. Those that cannot stand after that go as well, and
   * the user is told of each.
   *
   * @param forgotten the files that are to be read again
   */
  Revision exchange(List<Declaration> old, SourceFile file, Set<String> forgotten) {
    List<Declaration> others = new ArrayList<>(declarations());
    others.removeAll(Set.copyOf(old));
    List<Declaration> withdrawn = new ArrayList<>(old);
    while (true) {
      try {
        Revision revision =
            revise(new Batch(file, program.global(), withdrawn, List.of()), forgotten);
        withdrawn.subList(old.size(), withdrawn.size()).forEach(this::reportLoss);
        return revision;
      } catch (CompileError refusal) {
        List<Declaration> broken =
            refusal.diagnostics().stream()
                .flatMap(error -> holderOf(error, others).stream())
                .distinct()
                .toList();
        if (broken.isEmpty()) {
          throw refusal;
        }
        others.removeAll(broken);
        withdrawn.addAll(broken);
      }
    }
  }

  private Revision revise(Batch batch, Set<String> forgotten) {
    try {
      return files.following(forgotten, includes -> program.revise(batch, includes, forgotten));
    } finally {
      context.noticeChanges();
    }
  }

  private void reportLoss(Declaration declaration) {
    String synopsis =
        declaration.syntax() instanceof Decl.Import imports
            ? DeclarationText.of(imports)
            : Synopsis.code(declaration.syntax()).lines().findFirst().orElse("");
    printError(ReplErrors.alsoDeleted(declaration.heading(), synopsis));
  }

  /** The innermost declaration whose text has the place of an error. */
  private static Optional<Declaration> holderOf(Diagnostic error, List<Declaration> candidates) {
    return candidates.stream()
        .filter(candidate -> isAt(error, extentOf(candidate)))
        .max(Comparator.comparingInt(candidate -> extentOf(candidate).start()));
  }

  /** The imports of one list share their text, and each has the part from its module's name. */
  private static Span extentOf(Declaration declaration) {
    Span whole = declaration.syntax().span();
    return declaration.syntax() instanceof Decl.Import imports
        ? imports.modules().getFirst().module().span().to(whole)
        : whole;
  }

  static boolean isAt(Diagnostic report, Span outer) {
    Span inner = report.span();
    return inner != null
        && outer.source() == inner.source()
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }

  /** The code of all initializers, in load order. */
  List<Routine> initializers() {
    try {
      return LoadOrder.of(declarations()).stream()
          .map(each -> program.initializerOf(each, files.includes()))
          .toList();
    } finally {
      context.noticeChanges();
    }
  }

  Object run(Routine statements) {
    return context.evaluator().targetOf(statements).call();
  }

  /** The next line of the standard input, which entries share with the program's own reads. */
  Optional<String> readLine() {
    var input = context.streams().get(IN);
    return input.atEnd(nowhere) ? Optional.empty() : Optional.of(input.readLine(nowhere));
  }

  void print(String text) {
    context.streams().write(OUT, text, nowhere);
  }

  void printError(String text) {
    context.streams().write(ERROR, text, nowhere);
  }
}
