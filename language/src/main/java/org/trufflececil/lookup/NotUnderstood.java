package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.FieldErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Key;
import org.trufflececil.program.Method;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;

/** Explains why no method takes a message, and guesses what its author meant. */
public record NotUnderstood(Scope scope, Name name, Key key, List<ClassDef> classes) {
  private static final int MOST_METHODS_SHOWN = 6;

  /** The error for this message; {@code locals} are the local variables around its send. */
  public Diagnostic explain(Span span, List<String> locals) {
    Diagnostic error =
        DispatchErrors.notUnderstood(span, LookupFailures.describe(name.fullText(), classes));
    NameAdvice advice = new NameAdvice(scope, name, key, GenericFunction.class);
    List<Candidate> candidates = Lookup.of(scope, name, key).candidates();
    if (advice.isInaccessible() || (candidates.isEmpty() && !name.modules().isEmpty())) {
      return DispatchErrors.because(error, advice.explain("function", List.of()));
    }
    Key variable = new Key(Key.Namespace.VALUE, name.text(), 0, 0);
    boolean isVariable =
        locals.contains(name.text())
            || Names.find(scope, name, variable, GlobalVariable.class) != null;
    if (!candidates.isEmpty()) {
      return withHabit(withMethods(error, candidates));
    }
    return isVariable
        ? DispatchErrors.variableCalled(error, name.text(), key.arity())
        : withoutFunction(error, advice);
  }

  private Diagnostic withMethods(Diagnostic bare, List<Candidate> candidates) {
    Diagnostic error = bare;
    List<Method> own = new ArrayList<>();
    List<String> library = new ArrayList<>();
    for (Candidate candidate : candidates) {
      for (Method method : candidate.methods()) {
        if (method.isLibrary()) {
          library.add(method.toString());
        } else {
          own.add(method);
        }
      }
      Declaration declaration = candidate.function().declaration();
      if (declaration != null && !declaration.isLibrary() && candidate.methods().isEmpty()) {
        error = DispatchErrors.hasNoMethods(error, declaration.heading(), name.text());
      }
    }
    own.sort(Comparator.comparingInt(method -> method.declaration().ordinal()));
    for (Method method : own.subList(0, Math.min(own.size(), MOST_METHODS_SHOWN))) {
      error =
          method.isSpecialized()
              ? DispatchErrors.doesNotApply(
                  error, method.declaration().heading(), method.toString())
              : DispatchErrors.takesOtherTypes(error, method.declaration().heading());
    }
    if (own.size() > MOST_METHODS_SHOWN) {
      error = DispatchErrors.moreMethods(error, own.size() - MOST_METHODS_SHOWN);
    }
    return own.isEmpty() && !library.isEmpty()
        ? DispatchErrors.onlyLibraryMethods(error, name.text())
        : error;
  }

  /** The mistakes that people bring from other languages. */
  private Diagnostic withHabit(Diagnostic error) {
    return switch (name.text()) {
      case "eval" -> key.arity() > 0 ? DispatchErrors.closureWanted(error) : error;
      case "if", "if_false", "not" ->
          key.arity() > 0 && !isA(0, "bool") ? DispatchErrors.booleanWanted(error) : error;
      case "while", "until" -> DispatchErrors.closureWanted(error);
      case "+" ->
          key.arity() == 2 && (isA(0, "string") || isA(1, "string"))
              ? DispatchErrors.stringsAdded(error)
              : error;
      case "||" -> key.arity() == 2 ? withJoiningAdvice(error) : error;
      default -> error;
    };
  }

  private Diagnostic withJoiningAdvice(Diagnostic error) {
    if (isA(0, "bool")) {
      return DispatchErrors.logicalOperator(error, "|");
    }
    return isA(0, "string") || isA(1, "string") ? DispatchErrors.stringJoinedToOther(error) : error;
  }

  private boolean isA(int position, String libraryClass) {
    return classes.get(position).descendsFrom(scope.program().libraryClass(libraryClass, 0));
  }

  private Diagnostic withoutFunction(Diagnostic error, NameAdvice advice) {
    String text = key.text();
    if (text.startsWith("set_") && key.arity() == 2) {
      Key getter = Key.function(text.substring("set_".length()), key.typeParameters(), 1);
      for (Names.Sighting sighting : Names.visible(scope, name, getter, GenericFunction.class)) {
        if (sighting.member().declaration().syntax() instanceof Decl.Field field
            && !field.isMutable()) {
          return FieldErrors.immutable(error, field.span(), field.name().text());
        }
      }
    }
    if (text.equals("&&")) {
      return DispatchErrors.logicalOperator(error, "&");
    }
    if (text.length() > 1 && text.endsWith("-")) {
      String first = text.substring(0, text.length() - 1);
      if (first.equals("^")
          || !Lookup.of(scope, name, Key.function(first, 0, key.arity())).candidates().isEmpty()) {
        return DispatchErrors.operatorsRunTogether(error, first);
      }
    }
    return advice.advise(error, List.of());
  }
}
