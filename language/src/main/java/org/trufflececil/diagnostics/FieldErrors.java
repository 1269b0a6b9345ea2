package org.trufflececil.diagnostics;

/** The wording of the errors of fields and of making objects. */
public final class FieldErrors {
  private FieldErrors() {}

  public static Diagnostic initializerNotUnderstood(Span span, String field, String className) {
    return Diagnostic.error(
        span, "field initializer not understood: " + className + " has no field " + field);
  }

  public static Diagnostic ambiguousInitializer(
      Span span, String field, String className, String someOwner) {
    return Diagnostic.error(
            span, "ambiguous field initializer: " + className + " has more than one field " + field)
        .help("name the class that has the field, as in " + field + "@" + someOwner + " := ...");
  }

  public static Diagnostic fieldOf(Diagnostic error, Span declared, String field, String owner) {
    return error.note(declared, owner + " has a field " + field);
  }

  public static Diagnostic notAnAncestor(Span span, String location, String className) {
    return Diagnostic.error(
        span,
        "field initializer not understood: " + className + " does not inherit from " + location);
  }

  public static Diagnostic initializingShared(Span span, String field, Span declared) {
    return Diagnostic.error(span, "initializing shared field " + field)
        .note(declared, "all objects share one value of it")
        .help("give the field a default, or assign to it");
  }

  public static Diagnostic immutable(Diagnostic error, Span declared, String field) {
    return error
        .note(declared, "field " + field + " is immutable")
        .help("declare it with var field");
  }

  public static Diagnostic uninitialized(
      String field, boolean isShared, String className, Span declared) {
    return Diagnostic.error(null, "accessing uninitialized field " + field + " of " + className)
        .note(declared, "it is declared here, with no default")
        .help(
            isShared
                ? "give it a default, or assign to it first"
                : "initialize it when the object is made, as in { " + field + " := ... }");
  }

  public static Diagnostic circularDefault(String field, Span declared) {
    return Diagnostic.error(null, "the field default of " + field + " needs itself")
        .note(declared, "the default is here");
  }

  public static Diagnostic cannotInstantiate(
      Span span, String kind, String className, Span declared) {
    return Diagnostic.error(span, "cannot instantiate " + kind + " " + className)
        .note(declared, "it is declared here");
  }
}
