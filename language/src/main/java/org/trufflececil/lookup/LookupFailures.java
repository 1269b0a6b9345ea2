package org.trufflececil.lookup;

import java.util.List;
import java.util.stream.Collectors;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;

/** Explains the plans that run no method. */
public final class LookupFailures {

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

  /** The nearest ancestor that is more than a representation of the interpreter's. */
  public static ClassDef publicClass(ClassDef actual) {
    boolean isHidden =
        actual.declaration().isLibrary()
            && (actual.name().startsWith("prim_") || actual.name().equals("big_int"));
    return isHidden ? publicClass(actual.parents().get(0)) : actual;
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
