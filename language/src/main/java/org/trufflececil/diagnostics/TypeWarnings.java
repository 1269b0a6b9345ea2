package org.trufflececil.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of the type checker's warnings about expressions. */
public final class TypeWarnings {
  private TypeWarnings() {}

  /** An error that running the code would meet, as the checker reports it. */
  public static Diagnostic foreseen(Diagnostic error) {
    return new Diagnostic(
        Diagnostic.Severity.WARNING, error.span(), error.message(), error.notes(), error.helps());
  }

  public static Diagnostic notASubtype(Span span, String actual, String expected) {
    return Diagnostic.warning(span, isNoSubtype(actual, expected));
  }

  public static Diagnostic expectedHere(Diagnostic warning, Span declared, String expected) {
    return warning.note(declared, expected + " is expected because of this");
  }

  public static Diagnostic endsWithoutValue(Diagnostic warning) {
    return warning.help("a body that ends in a declaration or an assignment has no value");
  }

  public static Diagnostic invariant(Diagnostic warning, String className) {
    return warning.note(null, className + " is invariant, so the types in brackets must be equal");
  }

  public static Diagnostic hiddenType(
      Diagnostic warning, Span declared, String type, String module) {
    return warning.note(declared, "type " + type + " is hidden in module " + module);
  }

  public static Diagnostic hiddenSubtyping(Diagnostic warning) {
    return warning.help("a module hides this subtyping; declare the extension public to share it");
  }

  public static Diagnostic mayNotBeUnderstood(Span span, String call) {
    return Diagnostic.warning(span, "message may not be understood: " + call);
  }

  public static Diagnostic resendMayNotBeUnderstood(Span span, String sender) {
    return mayNotBeUnderstood(span, "resend from " + sender);
  }

  public static Diagnostic nothingToResendTo(Span span, String sender) {
    return resendMayNotBeUnderstood(span, sender).note(null, "it overrides no method that applies");
  }

  public static Diagnostic mayBeAmbiguous(Span span, String call) {
    return Diagnostic.warning(span, "ambiguous reference: " + call);
  }

  /** A signature that does not license a message, and why not. */
  public static Diagnostic signatureRefuses(
      Diagnostic warning, @Nullable Span declared, String signature, String reason) {
    return warning.note(declared, signature + " does not apply: " + reason);
  }

  public static String argumentIsNoSubtype(int position, String actual, String expected) {
    return "in argument " + (position + 1) + ", " + isNoSubtype(actual, expected);
  }

  public static String constraintFails(String constraint) {
    return "the constraint " + constraint + " cannot be met";
  }

  public static String hiddenIn(String module) {
    return "it is hidden in module " + module;
  }

  public static Diagnostic moreSignatures(Diagnostic warning, int count) {
    return warning.note(
        null, "nor " + (count == 1 ? "does " : "do ") + Wording.count(count, "more signature"));
  }

  public static Diagnostic methodWithoutSignature(
      Diagnostic warning, Span declared, String method) {
    return warning
        .note(declared, method + " would apply, but it declares no signature")
        .help(
            "give it one: method signature in Diesel, method rather than implementation in Cecil");
  }

  public static Diagnostic otherFunctionAtRunTime(Span span, String call, String witness) {
    return Diagnostic.warning(
        span,
        "ambiguous reference: "
            + call
            + " may not be understood as its types say: at run time "
            + witness
            + " does not reach the same function");
  }

  public static Diagnostic abstractAsValue(Span span, String role, String name, Span declared) {
    return Diagnostic.warning(span, role + " object used as a value: " + name)
        .note(declared, "it is declared here");
  }

  public static Diagnostic makeHeir(Diagnostic warning, String name) {
    return warning.help("to make an instance, write object isa " + name);
  }

  public static Diagnostic abstractParent(Span span, String name, Span declared) {
    return abstractAsValue(span, "abstract", name, declared)
        .help("an object expression needs template or concrete parents");
  }

  public static Diagnostic initializedTwice(Span span, String field, Span first) {
    return Diagnostic.warning(span, "field " + field + " is initialized more than once")
        .note(first, "it is first initialized here");
  }

  public static Diagnostic uninitializedFields(Span span, String object, List<String> fields) {
    return Diagnostic.warning(
            span,
            "uninitialized field: concrete object "
                + object
                + " does not initialize "
                + String.join(", ", fields))
        .help("add { " + fields.getFirst() + " := ... }, or give the field a default");
  }

  public static Diagnostic proofTooDeep(String goal) {
    return gaveUp(null, "at a depth of " + Limits.PROOF_DEPTH + " goals, while proving " + goal)
        .help("look for a constraint or a supertype that leads to ever larger types");
  }

  public static Diagnostic proofTooLong(String goal) {
    return gaveUp(null, "after " + Limits.PROOF_STEPS + " steps, while proving " + goal);
  }

  public static Diagnostic typeTooLarge(@Nullable Span span) {
    return gaveUp(span, "on a type of more than " + Limits.TYPE_SIZE + " parts");
  }

  public static Diagnostic tooManyCases() {
    return gaveUp(null, "after " + Limits.PREDICATE_CASES + " cases of predicate classes");
  }

  static String isNoSubtype(String actual, String expected) {
    return actual + " is not a subtype of " + expected;
  }

  private static Diagnostic gaveUp(@Nullable Span span, String where) {
    return foreseen(Diagnostic.error(span, "the type checker gave up " + where));
  }
}
