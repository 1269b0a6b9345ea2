package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.FieldErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Method;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;

/** Explains the plans that run no method. */
public final class LookupFailures {
  private static final int MOST_METHODS_SHOWN = 6;

  private LookupFailures() {}

  /** Such as {@code draw(Circle, Plotter)}. */
  public static String describe(String name, List<ClassDef> classes) {
    return classes.stream()
        .map(LookupFailures::publicName)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** The name by which programs know a class: {@code int} for the library's {@code prim_int}. */
  public static String publicName(ClassDef actual) {
    return publicClass(actual).name();
  }

  private static ClassDef publicClass(ClassDef actual) {
    boolean isHidden =
        actual.declaration().isLibrary()
            && (actual.name().startsWith("prim_") || actual.name().equals("big_int"));
    return isHidden ? publicClass(actual.parents().get(0)) : actual;
  }

  /** The error for a message that is sent from {@code scope} and that no method takes. */
  public static Diagnostic notUnderstood(
      Span span, Scope scope, Name name, Key key, List<ClassDef> classes) {
    Diagnostic error = DispatchErrors.notUnderstood(span, describe(name.fullText(), classes));
    NameAdvice advice = new NameAdvice(scope, name, key, GenericFunction.class);
    List<Candidate> candidates = Lookup.of(scope, name, key).candidates();
    if (advice.isInaccessible() || (candidates.isEmpty() && !name.modules().isEmpty())) {
      return DispatchErrors.because(error, advice.explain("function", List.of()));
    }
    if (candidates.isEmpty()) {
      return withoutFunction(error, scope, name, key, advice);
    }
    List<Method> own = new ArrayList<>();
    List<String> library = new ArrayList<>();
    for (Candidate candidate : candidates) {
      candidate
          .methods()
          .forEach(
              method -> {
                if (method.isLibrary()) {
                  library.add(method.toString());
                } else {
                  own.add(method);
                }
              });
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

  private static Diagnostic withoutFunction(
      Diagnostic error, Scope scope, Name name, Key key, NameAdvice advice) {
    if (key.text().startsWith("set_") && key.arity() == 2) {
      Key getter = Key.function(key.text().substring("set_".length()), key.typeParameters(), 1);
      for (Names.Sighting sighting : Names.visible(scope, name, getter, GenericFunction.class)) {
        if (sighting.member().declaration().syntax() instanceof Decl.Field field
            && !field.isMutable()) {
          return FieldErrors.immutable(error, field.span(), field.name().text());
        }
      }
    }
    return advice.advise(error, List.of());
  }

  public static Diagnostic ambiguous(
      Span span, String name, List<Method> methods, List<ClassDef> classes) {
    Diagnostic error = DispatchErrors.ambiguous(span, describe(name, classes));
    for (Method method : methods) {
      error = DispatchErrors.applies(error, method.declaration().heading(), method.toString());
    }
    return withRemedy(error, name, methods, classes);
  }

  public static Diagnostic ambiguousResend(Span span, Method sender, List<Method> methods) {
    Diagnostic error = DispatchErrors.ambiguous(span, "resend from " + sender);
    for (Method method : methods) {
      error = DispatchErrors.applies(error, method.declaration().heading(), method.toString());
    }
    return DispatchErrors.directResend(error);
  }

  /** Suggests a method that overrides all the ambiguous ones, and the class that it may need. */
  public static Diagnostic withRemedy(
      Diagnostic error, String name, List<Method> methods, List<ClassDef> classes) {
    List<ClassDef> specializers =
        Specificity.resolving(methods, classes.stream().map(LookupFailures::publicClass).toList());
    for (int index = 0; index < specializers.size(); index++) {
      int position = index;
      ClassDef chosen = specializers.get(position);
      List<ClassDef> rivals =
          methods.stream().map(method -> method.specializers().get(position)).distinct().toList();
      if (chosen.isAnonymous()
          || !rivals.stream().allMatch(rival -> Specificity.isAtLeastAsSpecific(chosen, rival))) {
        List<String> parents =
            rivals.stream()
                .filter(rival -> !rival.parents().isEmpty())
                .map(ClassDef::name)
                .toList();
        return DispatchErrors.addCommonHeir(error, name, parents, !chosen.isAnonymous());
      }
    }
    return DispatchErrors.addMethod(error, Method.describe(name, specializers));
  }
}
