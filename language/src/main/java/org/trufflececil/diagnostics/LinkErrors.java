package org.trufflececil.diagnostics;

import java.util.ArrayList;
import java.util.List;

/** The wording of the errors that are found after parsing and before anything runs. */
public final class LinkErrors {

  private static final int LONGEST_CYCLE_SHOWN = 8;

  private LinkErrors() {}

  public static Diagnostic missingInclude(Span span, String path, List<String> folders) {
    return Diagnostic.error(span, "cannot find the included file " + path)
        .note(null, "looked in " + String.join(", ", folders));
  }

  public static Diagnostic unreadableInclude(Span span, String path, String reason) {
    return Diagnostic.error(span, "cannot read the included file " + path + ": " + reason);
  }

  public static Diagnostic unreadableFile(String path, String reason) {
    return Diagnostic.error(null, "cannot read " + path + ": " + reason);
  }

  public static Diagnostic alreadyDeclared(Span span, String what, Span first) {
    return Diagnostic.error(span, what + " is already declared")
        .note(first, "the first declaration is here");
  }

  public static Diagnostic functionAlreadyDeclared(Span span, String name, int arity, Span first) {
    return alreadyDeclared(
            span, "function " + name + " of " + Wording.count(arity, "argument"), first)
        .help("to add a case to it, declare a method or a field method, with @ before the class");
  }

  public static Diagnostic noFunction(Span span, String name, int arity) {
    return Diagnostic.error(
        span,
        "no function " + name + " of " + Wording.count(arity, "argument") + " to add this to");
  }

  public static Diagnostic declareFunction(Diagnostic error, boolean isField) {
    return error.help(
        isField
            ? "declare the function with fun, or write a plain field"
            : "declare the function first, with fun");
  }

  /** A cycle, given as a path that ends where it starts. */
  public static Diagnostic cycle(Span span, List<String> path, boolean isInheritance) {
    List<String> shown = new ArrayList<>(path);
    if (shown.size() > LONGEST_CYCLE_SHOWN) {
      shown.subList(LONGEST_CYCLE_SHOWN - 2, shown.size() - 1).clear();
      shown.add(shown.size() - 1, "...");
    }
    return Diagnostic.error(
        span,
        isInheritance
            ? "inheritance cycle: " + String.join(" isa ", shown)
            : "subtyping cycle: " + String.join(" subtypes ", shown));
  }

  public static Diagnostic libraryExtended(Span span) {
    return Diagnostic.error(span, "the library's module cannot be extended")
        .help("declare your methods outside it: they join the library's functions from any scope");
  }

  public static Diagnostic moduleOnlyImported(Span span, String name, String path) {
    return Diagnostic.error(
            span,
            "module " + name + " is in reach only through an import, which does not count here")
        .help("write " + path);
  }

  public static Diagnostic precedenceCycle(Span span, String operator, String other) {
    return Diagnostic.error(
        span,
        "precedence cycle: " + operator + " would bind both tighter and looser than " + other);
  }

  public static Diagnostic precedenceGroupsDiffer(Span span, String first, String second) {
    return Diagnostic.error(span, first + " and " + second + " are not in one precedence group");
  }

  public static Diagnostic associativityDiffers(Span span, String peer) {
    return Diagnostic.error(span, "the associativity differs from that of " + peer)
        .help("leave it out: all operators of one group share theirs");
  }

  public static Diagnostic nonAssociative(Span span, String first, String second) {
    return needParentheses(span, first, second)
        .note(
            null,
            first.equals(second)
                ? first + " is not associative"
                : "they have one precedence, and are not associative");
  }

  public static Diagnostic unordered(Span span, String first, String second) {
    return needParentheses(span, first, second)
        .note(null, "no precedence declaration says which binds tighter");
  }

  private static Diagnostic needParentheses(Span span, String first, String second) {
    return Diagnostic.error(span, "operators " + first + " and " + second + " need parentheses")
        .help(
            "write (a " + first + " b) " + second + " c, or a " + first + " (b " + second + " c)");
  }

  public static Diagnostic assignToConstant(Span span, String name, Span declared) {
    return Diagnostic.error(span, "cannot assign to constant " + name)
        .note(declared, "it is declared here")
        .help("declare it with let var");
  }

  public static Diagnostic assignToFormal(Span span, String name, Span declared) {
    return Diagnostic.error(span, "cannot assign to formal " + name)
        .note(declared, "it is declared here")
        .help("copy it into a variable, with let var");
  }

  public static Diagnostic assignToObject(Span span, String name, boolean isObject) {
    return Diagnostic.error(span, "cannot assign to " + (isObject ? "object " : "class ") + name);
  }

  public static Diagnostic usedBeforeDeclaration(Span span, String name, Span declared) {
    return Diagnostic.error(span, "variable " + name + " is used before its declaration")
        .note(declared, "it is declared here, and hides any other " + name + " in its whole block");
  }

  public static Diagnostic returnOutsideMethod(Span span) {
    return Diagnostic.error(span, "^ outside a method")
        .help("to leave a loop at the top level, use exit or loop_exit");
  }

  public static Diagnostic resendOutsideMethod(Span span) {
    return Diagnostic.error(span, "resend outside a method");
  }

  public static Diagnostic resendArity(Span span, String sender, int arity, int given) {
    return Diagnostic.error(
            span,
            "resend passes "
                + Wording.count(given, "argument")
                + ", but "
                + sender
                + " takes "
                + arity)
        .help("a bare resend passes all of them");
  }

  public static Diagnostic resendChangesArgument(Span span, String formal, Span declared) {
    return Diagnostic.error(
            span,
            "resend must pass the specialized formal "
                + (formal.isEmpty() ? "" : formal + " ")
                + "unchanged")
        .note(declared, "it is specialized here");
  }

  public static Diagnostic resendDirectsUnspecialized(Span span) {
    return Diagnostic.error(span, "resend can direct only an argument whose formal is specialized");
  }

  public static Diagnostic resendToStranger(Span span, String direction, String specializer) {
    return Diagnostic.error(
        span,
        "resend is directed to " + direction + ", which is not an ancestor of " + specializer);
  }

  public static Diagnostic resendToItself(Span span, String specializer) {
    return Diagnostic.error(
            span, "resend is directed to " + specializer + ", the formal's own specializer")
        .help("name one of its ancestors, or leave out the @");
  }

  public static Diagnostic initializerOfClass(Span span, String className) {
    return Diagnostic.error(
            span,
            "class " + className + " cannot have a field initializer: only an object holds values")
        .help("give the field a default, in braces after its declaration");
  }
}
