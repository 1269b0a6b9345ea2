package org.trufflececil.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of the errors of method lookup. */
public final class DispatchErrors {
  private DispatchErrors() {}

  public static Diagnostic notUnderstood(@Nullable Span span, String call) {
    return Diagnostic.error(span, "message not understood: " + call);
  }

  public static Diagnostic ambiguous(Span span, String call) {
    return Diagnostic.error(span, "message ambiguous: " + call);
  }

  /** An error that has another as its cause. */
  public static Diagnostic because(Diagnostic error, Diagnostic cause) {
    return new Diagnostic(
        error.severity(),
        error.span(),
        error.message() + ": " + cause.message(),
        cause.notes(),
        cause.helps());
  }

  public static Diagnostic applies(Diagnostic error, Span declared, String method) {
    return error.note(declared, method + " applies");
  }

  public static Diagnostic doesNotApply(Diagnostic error, Span declared, String method) {
    return error.note(declared, method + " does not apply");
  }

  public static Diagnostic takesOtherTypes(Diagnostic error, Span declared) {
    return error.note(declared, "the types of this function do not admit the arguments");
  }

  public static Diagnostic hasNoMethods(Diagnostic error, Span declared, String name) {
    return error.note(declared, name + " is declared here, and has no methods");
  }

  public static Diagnostic moreMethods(Diagnostic error, int count) {
    return error.note(
        null, "nor " + (count == 1 ? "does " : "do ") + Wording.count(count, "more method"));
  }

  public static Diagnostic onlyLibraryMethods(Diagnostic error, String name) {
    return error.note(null, "none of the library's methods of " + name + " applies");
  }

  public static Diagnostic addMethod(Diagnostic error, String method) {
    return error.help("add method " + method);
  }

  public static Diagnostic addCommonHeir(
      Diagnostic error, String name, List<String> parents, boolean isPredicate) {
    String heir = isPredicate ? "predicate Both" : "object Both";
    return error.help(
        "declare "
            + heir
            + " isa "
            + String.join(", ", parents)
            + ", and specialize a method of "
            + name
            + " on it");
  }

  public static Diagnostic directResend(Diagnostic error) {
    return error.help("direct the resend to one ancestor, as in resend(x@Parent)");
  }

  public static Diagnostic nothingToResendTo(Span span, String sender) {
    return notUnderstood(span, "resend from " + sender)
        .note(null, "it overrides no method that applies");
  }

  public static Diagnostic brokenPromise(
      Span span, String className, String predicate, Span declared) {
    return Diagnostic.error(
            span,
            "broken promise: "
                + className
                + " inherits from predicate class "
                + predicate
                + ", whose condition is false")
        .note(declared, "the condition is here");
  }

  public static Diagnostic conditionNotBoolean(String predicate, String className, Span declared) {
    return Diagnostic.error(
            null,
            "the condition of predicate class " + predicate + " gave " + className + ", not a bool")
        .note(declared, "the condition is here");
  }

  public static Diagnostic closureArity(Diagnostic error, Span closure, int arity) {
    return error.note(closure, "the closure takes " + Wording.count(arity, "argument"));
  }

  public static Diagnostic closureSpecialized(Diagnostic error, Span formal, String specializer) {
    return error.note(formal, "the closure takes only " + specializer + " here");
  }

  public static Diagnostic variableCalled(Diagnostic error, String name, int arity) {
    return error
        .note(null, name + " is a variable, not a function")
        .help("to call a closure, write eval(" + name + (arity == 0 ? ")" : ", ...)"));
  }

  public static Diagnostic closureWanted(Diagnostic error) {
    return error.help("code that is to run later, or more than once, goes in braces: { ... }");
  }

  public static Diagnostic booleanWanted(Diagnostic error) {
    return error.help("the test must be true or false; no other value counts as either");
  }

  public static Diagnostic stringsAdded(Diagnostic error) {
    return error.help("strings are joined with ||, and print_string makes one of any value");
  }

  public static Diagnostic stringJoinedToOther(Diagnostic error) {
    return error.help("make a string of the other value first, as in n.print_string");
  }

  public static Diagnostic logicalOperator(Diagnostic error, String operator) {
    return error.help("the logical operator is " + operator + ", as in a " + operator + " { b }");
  }

  public static Diagnostic operatorsRunTogether(Diagnostic error, String first) {
    return error.help(
        "operators that touch are read as one; put a space between " + first + " and -");
  }
}
