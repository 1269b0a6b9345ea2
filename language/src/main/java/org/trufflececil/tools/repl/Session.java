package org.trufflececil.tools.repl;

import java.util.List;
import java.util.Optional;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Exhaustion;
import org.trufflececil.runtime.ExitRequest;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.SourceFile;

/** One sitting. It takes lines, and writes its answers to the context's own streams. */
final class Session {
  private final Workspace workspace;
  private final Dialect dialect;
  private final Checks checks;
  private final CurrentModule module;
  private PendingEntry pending;
  private int entryCount;

  /** The comment lines just before this entry, which document it if it is a declaration. */
  private String comment = "";

  Session(DieselContext context, Dialect dialect, boolean colour) {
    this.workspace = new Workspace(context);
    this.checks = new Checks(workspace, colour);
    this.dialect = dialect;
    this.module = new CurrentModule(workspace, dialect);
    this.pending = new PendingEntry(dialect);
  }

  Optional<String> readLine() {
    return workspace.readLine();
  }

  /** Takes a line, and carries out the entry if it ends there. */
  void feed(String line) {
    if (pending.add(line)) {
      finish();
    }
  }

  /** Carries out the lines taken so far, as they are. */
  void finish() {
    String text = pending.text().replaceFirst("\n\\z", "");
    pending = new PendingEntry(dialect);
    guarded(() -> enter(text));
  }

  void load(String path) {
    Span operand = new Span(Scanned.source("<command line>", path), 0, path.length());
    guarded(() -> new Loader(workspace, dialect).load(path, operand));
  }

  /** The path of the current module, which is empty at the top. */
  String module() {
    return module.scope().path();
  }

  boolean isFinished(String lines) {
    return PendingEntry.isFinished(lines, dialect);
  }

  List<String> completions(String before) {
    return new Completions(workspace, module.scope()).of(before);
  }

  String styles(String text) {
    return Styles.of(text, dialect);
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (VirtualMachineError error) {
      throw Exhaustion.asGuestError(error, workspace.nowhere);
    } finally {
      workspace.context.streams().flush();
    }
  }

  private void enter(String text) {
    String above = comment;
    comment = "";
    if (CommandLine.isCommand(text)) {
      obey(CommandLine.parse(Scanned.source(nextName(), text)));
      return;
    }
    List<Token> tokens = Scanned.of(text, dialect).tokens();
    if (tokens.isEmpty() && (text.isBlank() || text.stripLeading().startsWith("--"))) {
      comment = text.isBlank() ? "" : above + text + "\n";
      return;
    }
    // An entry that parsed without its semicolon may get it on the next line.
    boolean isSemicolon = tokens.size() == 1 && tokens.getFirst().kind() == TokenKind.SEMICOLON;
    if (isSemicolon || (endsModule(tokens) && module.ascend())) {
      return;
    }
    String name = nextName();
    SourceFile entry = Parser.parse(Scanned.source(name, text), dialect);
    if (!above.isEmpty() && !entry.items().isEmpty() && entry.items().getFirst() instanceof Decl) {
      entry = Parser.parse(Scanned.source(name, above + text), dialect);
    }
    new Evaluation(workspace, module.scope()).run(entry);
    if (opensModule(tokens) && entry.items().getLast() instanceof Decl.Module opened) {
      module.descend(opened.name().text());
    }
  }

  /** {@code module M;} lasts until {@code end module;}, as it does in a file. */
  private static boolean opensModule(List<Token> tokens) {
    return (tokens.size() == 3 || (tokens.size() == 4 && !tokens.getFirst().isWord("extend")))
        && tokens.get(tokens.size() - 3).isWord("module")
        && tokens.getLast().kind() == TokenKind.SEMICOLON;
  }

  private static boolean endsModule(List<Token> tokens) {
    return tokens.size() >= 2
        && tokens.size() <= 4
        && tokens.get(0).isWord("end")
        && tokens.get(1).isWord("module");
  }

  private String nextName() {
    return "<entry " + ++entryCount + ">";
  }

  private void obey(CommandLine line) {
    Span operand = line.operand();
    Browser browser = new Browser(workspace.program);
    switch (line.command()) {
      case MODULE -> module.enter(operand);
      case LOAD -> new Loader(workspace, dialect).load(line.path(), operand);
      case DELETE -> new Deletion(workspace, module.scope(), operand).run();
      case REFRESH -> new Refresh(workspace).run();
      case SAVE -> new Saver(workspace, dialect).save(line.path(), operand);
      case TYPE -> checks.showType(operand, module.scope(), dialect);
      case CHECK -> checks.checkProgram();
      case METHODS -> workspace.print(browser.methods(nameIn(operand)));
      case DOC -> workspace.print(browser.doc(nameIn(operand)));
      case HELP -> workspace.print(Command.help());
      case QUIT -> throw new ExitRequest(0);
    }
  }

  private TypedName nameIn(Span operand) {
    return TypedName.parse(operand.text(), operand, module.scope());
  }
}
