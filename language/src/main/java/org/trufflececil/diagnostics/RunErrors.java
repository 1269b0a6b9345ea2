package org.trufflececil.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of the errors that the interpreter meets while a program runs, lookup's apart. */
public final class RunErrors {
  private RunErrors() {}

  public static Diagnostic uninitializedVariable(@Nullable Span span, String name, Span declared) {
    return Diagnostic.error(span, "accessing uninitialized variable " + name)
        .note(declared, "its initializer has not run yet");
  }

  public static Diagnostic notAValue(Span span, String kind, String name, Span declared) {
    return Diagnostic.error(span, kind + " " + name + " is not a value")
        .note(declared, "it is declared here");
  }

  public static Diagnostic makeInstance(Diagnostic error, String className) {
    return error.help("to make an instance, write new " + className);
  }

  public static Diagnostic deadReturn(String method) {
    return Diagnostic.error(
            null, "non-local return from " + method + ", which has already returned")
        .note(null, "^ returns from the method around the closure, not from the closure");
  }

  public static Diagnostic stackOverflow() {
    return Diagnostic.error(null, "stack overflow")
        .help("check that the recursion ends, or turn it into a loop");
  }

  public static Diagnostic outOfMemory() {
    return Diagnostic.error(null, "out of memory")
        .help("the launcher's option --vm.Xmx sets the size of the heap");
  }

  public static Diagnostic preconditionFailed(Span clause, String function) {
    return Diagnostic.error(
            null, "precondition failed: " + function + " requires " + oneLine(clause))
        .note(clause, "the contract is here");
  }

  public static Diagnostic postconditionFailed(Span method, Span clause, String function) {
    return Diagnostic.error(
            method, "postcondition failed: " + function + " ensures " + oneLine(clause))
        .note(clause, "the contract is here");
  }

  public static Diagnostic contractNotBoolean(Span clause, String className) {
    return Diagnostic.error(clause, "a contract must give a bool, not " + className);
  }

  public static Diagnostic foreignPrimitive(String method, List<String> languages, Span declared) {
    String written =
        languages.isEmpty()
            ? "no language"
            : String.join(" and ", languages.stream().sorted().toList());
    return Diagnostic.error(
            null, "cannot run " + method + ": its primitive body is written in " + written)
        .note(declared, "it is declared here")
        .help("only prim java: \"name\" runs here; write the body in Diesel or Cecil");
  }

  public static Diagnostic unknownPrimitive(String name, int arity, Span declared) {
    return Diagnostic.error(
            null, "there is no primitive \"" + name + "\" of " + Wording.count(arity, "argument"))
        .note(declared, "it is asked for here");
  }

  public static Diagnostic invalidArguments(String call) {
    return Diagnostic.error(null, "invalid argument: " + call);
  }

  private static String oneLine(Span span) {
    return String.join(" ", span.text().split("\\s+", -1));
  }
}
