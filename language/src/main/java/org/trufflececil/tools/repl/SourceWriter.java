package org.trufflececil.tools.repl;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.DocComments;
import org.trufflececil.syntax.tree.Dialect;

/** The text of one saved file, with the modules that are open at its end. */
final class SourceWriter {
  private static final String INDENT = "    ";

  final Dialect dialect;
  private final StringBuilder text = new StringBuilder();
  private final List<Scope> open = new ArrayList<>();

  SourceWriter(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Writes what stood at {@code origin}, below its comment and indented for its new place. */
  void write(String code, Span origin) {
    if (code.isEmpty()) {
      return;
    }
    DocComments.above(origin).lines().forEach(line -> line(("-- " + line).stripTrailing()));
    String firstLine = new Span(origin.source(), origin.lineStart(), origin.start()).text();
    int margin = firstLine.length() - firstLine.stripLeading().length();
    boolean isInString = false;
    for (String line : code.lines().toList()) {
      if (isInString || line.isBlank()) {
        text.append(line).append('\n');
      } else {
        line(line.substring(Math.min(margin, line.length() - line.stripLeading().length())));
      }
      isInString = line.endsWith("\\");
    }
  }

  void line(String line) {
    text.append(INDENT.repeat(open.size())).append(line).append('\n');
  }

  /** Notes that the last line written has opened a module. */
  void opened(Scope module) {
    open.add(module);
  }

  /** Closes and extends modules, until the next line will stand in a scope. */
  void moveTo(Scope scope) {
    while (!open.isEmpty() && !scope.isWithin(open.getLast())) {
      open.removeLast();
      line("}");
    }
    if (scope.kind() == Scope.Kind.MODULE && (open.isEmpty() || open.getLast() != scope)) {
      reopen(scope, "");
    }
  }

  /** Starts an extension of a module, with Cecil's {@code extends} clause if one is given. */
  void reopen(Scope module, String clause) {
    if (module.parent() instanceof Scope parent) {
      moveTo(parent);
    }
    String pragma = dialect == Dialect.CECIL ? " (** reopened **)" : "";
    line("extend module " + module.name() + clause + pragma + " {");
    opened(module);
  }

  String finish() {
    while (!open.isEmpty()) {
      open.removeLast();
      line("}");
    }
    return text.toString();
  }
}
