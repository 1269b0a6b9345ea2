package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.FieldErrors;
import org.trufflececil.diagnostics.NameErrors;
import org.trufflececil.diagnostics.Suggestions;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Implementation;
import org.trufflececil.program.Key;
import org.trufflececil.program.Method;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;

/** Finds the field that an initializer {@code f := e} or {@code f@C := e} sets (D 2.6.4). */
public final class FieldLookup {
  private FieldLookup() {}

  /**
   * The field, or an error that says why there is none.
   *
   * @throws org.trufflececil.diagnostics.CompileError if no one per-object field is meant
   */
  public static FieldDef find(Scope scope, Term.Initializer initializer, ClassDef object) {
    Reference location = initializer.location();
    ClassDef start = location == null ? object : Names.requireClass(scope, location, "class");
    if (location != null && !object.mayBelongTo(start)) {
      throw new CompileError(
          FieldErrors.notAnAncestor(location.span(), start.name(), object.name()));
    }
    Name name = initializer.field().name();
    List<Method> inherited = new ArrayList<>();
    List<Method> conditional = new ArrayList<>();
    List<Method> getters = getters(scope, initializer.field());
    for (Method getter : getters) {
      ClassDef owner = getter.specializers().get(0);
      if (start.descendsFrom(owner)) {
        inherited.add(getter);
      } else if (start.mayBelongTo(owner)) {
        conditional.add(getter);
      }
    }
    List<Method> best = Specificity.mostSpecific(inherited.isEmpty() ? conditional : inherited);
    if (best.isEmpty()) {
      throw new CompileError(notUnderstood(scope, initializer.field(), start, getters));
    }
    if (best.size() > 1) {
      Diagnostic error =
          FieldErrors.ambiguousInitializer(
              name.span(), name.text(), start.name(), fieldOf(best.get(0)).owner().name());
      for (Method getter : best) {
        error =
            FieldErrors.fieldOf(
                error, getter.declaration().heading(), name.text(), fieldOf(getter).owner().name());
      }
      throw new CompileError(error);
    }
    FieldDef field = fieldOf(best.get(0));
    if (field.isShared()) {
      throw new CompileError(
          FieldErrors.initializingShared(name.span(), name.text(), field.declaration().heading()));
    }
    return field;
  }

  private static List<Method> getters(Scope scope, Reference field) {
    List<Method> getters = new ArrayList<>();
    for (Names.Sighting sighting :
        Names.visible(scope, field.name(), Key.function(field, 1), GenericFunction.class)) {
      for (Method method : ((GenericFunction) sighting.entity()).methods(scope.isLibrary())) {
        if (method.implementation() instanceof Implementation.Getter) {
          getters.add(method);
        }
      }
    }
    return getters;
  }

  private static FieldDef fieldOf(Method getter) {
    return ((Implementation.Getter) getter.implementation()).field();
  }

  private static Diagnostic notUnderstood(
      Scope scope, Reference field, ClassDef object, List<Method> getters) {
    Name name = field.name();
    Diagnostic error =
        FieldErrors.initializerNotUnderstood(name.span(), name.text(), object.name());
    NameAdvice advice = new NameAdvice(scope, name, Key.function(field, 1), GenericFunction.class);
    if (advice.isInaccessible()) {
      return DispatchErrors.because(error, advice.explain("field", List.of()));
    }
    for (Method getter : getters) {
      if (!getter.isLibrary()) {
        error =
            FieldErrors.fieldOf(
                error, getter.declaration().heading(), name.text(), fieldOf(getter).owner().name());
      }
    }
    List<String> spellings = object.storedFields().stream().map(FieldDef::name).toList();
    if (spellings.contains(name.text())) {
      return advice.advise(error, List.of());
    }
    Optional<String> closest = Suggestions.closest(name.text(), spellings);
    return closest.isPresent() ? NameErrors.didYouMean(error, closest.get()) : error;
  }
}
