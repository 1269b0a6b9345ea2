package org.trufflececil.diagnostics;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What the REPL says about its commands. */
public final class ReplErrors {
  private ReplErrors() {}

  public static Diagnostic unknownCommand(Span word, Collection<String> commands) {
    Diagnostic error = Diagnostic.error(word, "unknown command " + word.text());
    return Suggestions.closest(word.text(), commands)
        .map(closest -> NameErrors.didYouMean(error, closest))
        .orElse(error.help(":help lists the commands"));
  }

  public static Diagnostic missingOperand(Span word, String usage) {
    return Diagnostic.error(word, "expected more after " + word.text()).help("write " + usage);
  }

  public static Diagnostic unwantedOperand(Span operand, String command) {
    return Diagnostic.error(operand, "expected nothing after " + command);
  }

  public static Diagnostic notAModuleName(Span operand) {
    return Diagnostic.error(operand, "expected a module's name, such as Shop or Shop$Till");
  }

  public static Diagnostic notAnExpression(Span operand) {
    return Diagnostic.error(operand, "expected one expression");
  }

  public static Diagnostic libraryIsFixed(Span operand) {
    return Diagnostic.error(operand, operand.text() + " is the library's, which cannot be changed")
        .help("a declaration of the program's own hides the library's");
  }

  /** The module is empty for the top level. */
  public static Diagnostic nothingToDelete(Span operand, String module) {
    return Diagnostic.error(
        operand,
        operand.text()
            + " is not declared "
            + (module.isEmpty() ? "at the top level" : "in module " + module));
  }

  public static Diagnostic declaredElsewhere(
      Diagnostic error, Span place, String name, String module) {
    return error
        .note(place, name + " is declared here")
        .help("write :delete " + module + "$" + name);
  }

  public static Diagnostic bodyOfFunction(Span operand, Span function, String name) {
    return Diagnostic.error(operand, "cannot delete this method apart from its function")
        .note(function, "one declaration gives both")
        .help("enter the function again without a body, or write :delete " + name);
  }

  public static Diagnostic hasNoMethods(Span name) {
    return Diagnostic.error(name, name.text() + " is neither a function nor a class");
  }

  public static Diagnostic cannotLoad(Span operand, String path, String reason) {
    return Diagnostic.error(operand, "cannot read " + path + ": " + reason);
  }

  public static Diagnostic cannotSave(Span operand, String path, String reason) {
    return Diagnostic.error(operand, "cannot write " + path + ": " + reason);
  }

  /** For an error that an entry would cause in a declaration that was right until then. */
  public static Diagnostic brokenByEntry(Diagnostic error) {
    return error
        .note(null, "the new entry would break this earlier declaration, so nothing has changed")
        .help("change or :delete the earlier one first, or enter both on one line");
  }

  public static String alsoDeleted(Span place, String synopsis) {
    return note(place, "also deleted, since it cannot stand alone: " + synopsis);
  }

  public static String noWarnings() {
    return "no warnings\n";
  }

  public static String savedBeside(String name) {
    return note(null, "declarations in the other dialect went to " + name + ", beside it");
  }

  private static String note(@Nullable Span place, String text) {
    return "note: " + (place == null ? "" : place.place() + ": ") + text + "\n";
  }
}
