package org.trufflececil.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of the type checker's warnings about how signatures are implemented. */
public final class SignatureWarnings {
  private SignatureWarnings() {}

  /** Such as {@code pass(Gate) when Gate is Wide and is not Odd}. */
  public static String when(String call, List<String> conditions) {
    return conditions.isEmpty() ? call : call + " when " + String.join(" and ", conditions);
  }

  public static String condition(String argument, String predicate, boolean holds) {
    return argument + (holds ? " is " : " is not ") + predicate;
  }

  public static String argument(int position) {
    return "argument " + (position + 1);
  }

  public static Diagnostic incomplete(Span span, String call) {
    return Diagnostic.warning(span, "signature implemented incompletely: no method for " + call);
  }

  public static Diagnostic alsoMissing(Diagnostic warning, String call) {
    return warning.note(null, "nor is there one for " + call);
  }

  public static Diagnostic inconsistent(Span span, String call) {
    return Diagnostic.warning(
        span, "signature implemented inconsistently: several methods for " + call);
  }

  public static Diagnostic alsoAmbiguous(Diagnostic warning, String call) {
    return warning.note(null, "there are also several for " + call);
  }

  public static Diagnostic promisedBy(
      Diagnostic warning, @Nullable Span declared, String signature) {
    return warning.note(declared, "the signature is " + signature);
  }

  public static Diagnostic declareCover(Diagnostic warning, String className) {
    return warning.help(
        "or, if the case cannot arise, say so with cover " + className + " by ... or divide");
  }

  public static Diagnostic declareDisjoint(Diagnostic warning, List<String> predicates) {
    return warning.help(
        "or, if the case cannot arise, declare disjoint " + String.join(", ", predicates));
  }

  public static Diagnostic doesNotConform(Span span, String reason) {
    return Diagnostic.warning(span, "method does not conform: " + reason);
  }

  public static String narrowFormal(int position, String formal, String offered) {
    return argument(position) + " is declared " + formal + ", but may be " + offered;
  }

  public static String wideResult(String result, String promised) {
    return "it returns " + result + ", but " + promised + " is promised";
  }

  public static String unmetConstraint(String constraint) {
    return "it needs " + constraint + ", which the signature does not promise";
  }

  public static Diagnostic chosenFor(
      Diagnostic warning, @Nullable Span at, String method, String call) {
    return warning.note(at, method + " is the method for " + call);
  }

  public static Diagnostic widenFormal(Diagnostic warning, int position, String offered) {
    return warning.help("declare " + argument(position) + " as " + offered + ", or specialize it");
  }

  public static Diagnostic seenThroughVariance(Diagnostic warning, String type) {
    return warning.note(
        null, "the signature's " + type + " need not be the one that the object was made with");
  }

  public static Diagnostic otherVariables(Diagnostic warning, String type) {
    return warning.note(
        null, "to take the signature's arguments, the method's " + type + " must be another type");
  }

  public static Diagnostic overrideWith(Diagnostic warning, String method, String promised) {
    return warning.help("add method " + method + ":" + promised);
  }

  public static Diagnostic declareResult(Diagnostic warning, String promised) {
    return warning.help("declare the result as " + promised + ", or as a subtype of it");
  }

  public static Diagnostic inheritedByStranger(
      Span span, String method, String heir, String type, @Nullable Span declared) {
    return doesNotConform(
            span, heir + " inherits " + method + ", but " + TypeWarnings.isNoSubtype(heir, type))
        .note(declared, heir + " is declared here")
        .help("add subtypes " + type + " to it, or give the formal a type that both have");
  }
}
