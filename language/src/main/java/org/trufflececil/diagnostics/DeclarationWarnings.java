package org.trufflececil.diagnostics;

import java.util.List;

/** The wording of the type checker's warnings about declarations and the types written in them. */
public final class DeclarationWarnings {
  private DeclarationWarnings() {}

  public static Diagnostic omittedType(Span span, String name) {
    return omitted(span, "the type of " + name);
  }

  public static Diagnostic omittedResult(Span span, String name) {
    return omitted(span, "the result type of " + name);
  }

  private static Diagnostic omitted(Span span, String what) {
    return Diagnostic.warning(span, what + " is omitted, and so is dynamic");
  }

  public static Diagnostic introduceVariable(Diagnostic warning, String name) {
    return new Diagnostic(
        warning.severity(),
        warning.span(),
        warning.message(),
        warning.notes(),
        List.of("to introduce a type variable, write `" + name + " once in the header"));
  }

  public static Diagnostic misplacedVariable(Span span, String name) {
    return Diagnostic.warning(span, "type variable " + name + " cannot be introduced here")
        .help("only a header can bind one; a variable cannot be parameterized");
  }

  public static Diagnostic repeatedVariable(Span span, String name) {
    return Diagnostic.warning(span, "type parameter " + name + " is already declared");
  }

  public static Diagnostic misplacedVoid(Span span) {
    return Diagnostic.warning(span, "void may only be a result type")
        .help("any is the type of every useful value");
  }

  public static Diagnostic predicateAsType(Span span, String name, Span declared) {
    return Diagnostic.warning(span, "predicate class " + name + " is not a type")
        .note(declared, "an object may leave it at any time")
        .help("use the type of its parent, and specialize a method on " + name);
  }

  public static Diagnostic illegalBound(Span span, String type, String sub, String sup) {
    return Diagnostic.warning(
        span, "illegal instantiation " + type + ": " + TypeWarnings.isNoSubtype(sub, sup));
  }

  public static Diagnostic illegalSignature(Span span, String type, String call) {
    return Diagnostic.warning(
        span, "illegal instantiation " + type + ": message may not be understood: " + call);
  }

  public static Diagnostic requiredBy(Diagnostic warning, Span declared, String name, String rule) {
    return warning.note(declared, name + " requires " + rule);
  }

  public static Diagnostic inheritConstraints(Diagnostic warning, String variable) {
    return warning.help("write `" + variable + " here, and the constraint is taken over");
  }

  public static Diagnostic endlessSynonym(Span span, String name) {
    return Diagnostic.warning(span, "synonym " + name + " is defined in terms of itself");
  }

  public static Diagnostic voidAsClass(Span span) {
    return Diagnostic.warning(span, "void cannot be inherited from, extended or instantiated");
  }

  public static Diagnostic wrongExtension(
      Span span, String written, String name, String kind, Span declared) {
    return Diagnostic.warning(span, "extend " + written + " cannot extend " + kind + " " + name)
        .note(declared, "it is declared here");
  }

  public static Diagnostic methodPrivacy(
      Span span, String name, String written, String actual, Span declared) {
    return Diagnostic.warning(span, "a method of " + name + " cannot be " + written)
        .note(declared, "the function is " + actual + ", and its methods share that")
        .help("leave the privacy out");
  }

  public static Diagnostic partOutsideWhole(Span span, String part, String whole) {
    return Diagnostic.warning(span, part + " cannot help to cover " + whole)
        .note(null, "it does not descend from " + whole);
  }

  public static Diagnostic neverDisjoint(Span span, String lower, String upper) {
    return Diagnostic.warning(span, lower + " and " + upper + " cannot be disjoint")
        .note(null, lower + " descends from " + upper);
  }

  public static Diagnostic foreignFieldVariable(Span span, String field, String variable) {
    return fieldMentions(span, "field " + field, variable)
        .note(null, variable + " is no parameter of the object that holds the field");
  }

  public static Diagnostic singleFieldVariable(Span span, String field, String variable) {
    return fieldMentions(span, "field " + field, variable)
        .note(null, "one value would serve every choice of " + variable);
  }

  private static Diagnostic fieldMentions(Span span, String field, String variable) {
    return Diagnostic.warning(span, "the type of " + field + " cannot mention " + variable);
  }

  public static Diagnostic brokenVariance(
      Span span, String field, String className, String variable, boolean isCovariant) {
    return Diagnostic.warning(
            span,
            "field "
                + field
                + " is unsound, since "
                + className
                + (isCovariant ? " is covariant in " : " is contravariant in ")
                + variable)
        .help("move the field to an invariant subclass");
  }
}
