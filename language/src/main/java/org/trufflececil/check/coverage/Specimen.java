package org.trufflececil.check.coverage;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Substitution;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;

/**
 * What stands for some objects at run time: a concrete class, a named object, or one object
 * expression of Cecil.
 *
 * @param actual the class that lookup sees
 * @param assumed what is true of the variables in {@code type}
 * @param isChecked false for Cecil's dynamic objects, whose methods need not be complete
 * @param place the program's code that made it what it is; null if that is all the library's
 */
record Specimen(
    ClassDef actual,
    Type type,
    List<Requirement> assumed,
    boolean isChecked,
    @Nullable Span place) {

  /** The same with variables of its own, which are added to {@code variables}. */
  Specimen instance(List<Type.Variable> variables) {
    Set<Type.Variable> own = Types.variablesOf(type);
    if (own.isEmpty()) {
      return this;
    }
    Substitution copy = new Substitution().withCopies(List.copyOf(own), variables);
    return new Specimen(actual, copy.apply(type), copy.applyToAll(assumed), isChecked, place);
  }
}
