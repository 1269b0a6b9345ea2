package org.trufflececil.tools.repl;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Dialect;

/**
 * Gathers lines until they make an entry. A body or a list is read to its end even if it has an
 * error, so that one slip gives one report, and a long entry is parsed once.
 */
final class PendingEntry {
  private final Dialect dialect;
  private final StringBuilder text = new StringBuilder();

  /** The closing brackets that are still to come, innermost last. */
  private final List<TokenKind> awaited = new ArrayList<>();

  private int scannedUpTo;
  private boolean isAwaitingElement;

  PendingEntry(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Whether some lines, typed one by one, would leave no entry unfinished. */
  static boolean isFinished(String lines, Dialect dialect) {
    PendingEntry entry = new PendingEntry(dialect);
    for (String line : lines.split("\n", -1)) {
      if (entry.add(line)) {
        entry = new PendingEntry(dialect);
      }
    }
    return entry.text.isEmpty();
  }

  /** Takes one more line, and tells whether the entry ends there. */
  boolean add(String line) {
    boolean isCommand = text.isEmpty() && CommandLine.isCommand(line);
    text.append(line).append('\n');
    if (isCommand) {
      return true;
    }
    Scanned scanned = Scanned.of(text.substring(scannedUpTo), dialect);
    if (scanned.isCutShort()) {
      return false;
    }
    scannedUpTo = text.length();
    scanned.tokens().forEach(this::note);
    // A string that lacks its closing quote may have swallowed the brackets after it.
    boolean hasLostBrackets =
        scanned.endsWith(TokenKind.ERROR) && text.length() == line.length() + 1;
    if (!hasLostBrackets
        && (awaited.contains(TokenKind.RIGHT_BRACE) || (isAwaitingElement && !awaited.isEmpty()))) {
      return false;
    }
    try {
      Parser.parse(Scanned.source("", text()), dialect);
      return true;
    } catch (CompileError error) {
      return !error.isIncomplete();
    }
  }

  private void note(Token token) {
    TokenKind kind = token.kind();
    isAwaitingElement = kind.opens() || kind == TokenKind.COMMA;
    if (kind.opens()) {
      awaited.add(kind.closer());
    } else if (kind.closes() && !awaited.isEmpty()) {
      // A closing bracket of the wrong kind is taken as a slip for the right one.
      int partner = awaited.lastIndexOf(kind);
      awaited.subList(partner < 0 ? awaited.size() - 1 : partner, awaited.size()).clear();
    }
  }

  String text() {
    return text.toString();
  }
}
