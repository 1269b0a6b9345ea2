package org.trufflececil.diagnostics;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The wording of errors about a name that reaches nothing, or too much. */
public final class NameErrors {
  private NameErrors() {}

  public static Diagnostic undeclared(Span span, String role, String name) {
    return Diagnostic.error(
        span, (role.equals("name") ? "undeclared " : "unknown ") + role + ": " + name);
  }

  public static Diagnostic ambiguous(Span span, String name) {
    return Diagnostic.error(span, "ambiguous reference: " + name);
  }

  public static Diagnostic candidate(Diagnostic error, Span declared, String qualified) {
    return error.note(declared, "it could be " + qualified);
  }

  public static Diagnostic qualify(Diagnostic error, String example) {
    return error.help("qualify the name, as in " + example);
  }

  public static Diagnostic inaccessible(
      Span span, String name, boolean isPrivate, String module, Span declared) {
    return Diagnostic.error(
            span, name + " is " + (isPrivate ? "private" : "protected") + " to module " + module)
        .note(declared, "it is declared here")
        .help(
            isPrivate
                ? "declare it public, or use it from a friend of " + module
                : "declare it public, or use it from a module that extends " + module);
  }

  public static Diagnostic importNotPassedOn(
      Span span, String name, boolean isPrivate, String module, String origin) {
    return Diagnostic.error(
            span,
            name
                + " is "
                + (isPrivate ? "private" : "protected")
                + " to module "
                + module
                + ", which imports it")
        .help("to pass it on, write public import " + origin + " there");
  }

  public static Diagnostic functionAsValue(
      Diagnostic error, @Nullable Span declared, String name, int arity) {
    if (!error.helps().isEmpty()) {
      return error;
    }
    String formals =
        String.join(
            ", ",
            IntStream.range(0, arity)
                .mapToObj(index -> arity == 1 ? "x" : "x" + (index + 1))
                .toList());
    return otherKind(error, declared, name, "a function")
        .help(
            arity == 0
                ? "to call it, write " + name + "()"
                : "a function is not a value; wrap it in a closure: &("
                    + formals
                    + "){ "
                    + name
                    + "("
                    + formals
                    + ") }");
  }

  public static Diagnostic declareVariable(Diagnostic error, String name) {
    return error.help("to declare a variable, write let var " + name + " := ...");
  }

  public static Diagnostic noSuchMember(Span span, String module, String name) {
    return Diagnostic.error(span, "module " + module + " has no member " + name);
  }

  public static Diagnostic notImported(
      Diagnostic error, String name, String module, Span declared) {
    return error
        .note(declared, "module " + module + " declares " + name)
        .help("import it from " + module + ", or write " + module + "$" + name);
  }

  public static Diagnostic didYouMean(Diagnostic error, String spelling) {
    return error.help("did you mean " + spelling + "?");
  }

  public static Diagnostic otherKind(
      Diagnostic error, @Nullable Span declared, String name, String kind) {
    return noteOnce(error, declared, name + " is " + kind);
  }

  public static Diagnostic otherArity(
      Diagnostic error, @Nullable Span declared, String name, int arity) {
    return noteOnce(
        error, declared, "there is a function " + name + " of " + Wording.count(arity, "argument"));
  }

  public static Diagnostic otherTypeParameters(
      Diagnostic error, @Nullable Span declared, String name, int count) {
    return noteOnce(
        error, declared, name + " takes " + Wording.count(count, "type argument") + " in brackets");
  }

  private static Diagnostic noteOnce(Diagnostic error, @Nullable Span place, String text) {
    return error.notes().stream().anyMatch(note -> note.text().equals(text))
        ? error
        : error.note(place, text);
  }
}
