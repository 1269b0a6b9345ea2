package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.Assumption;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.NameErrors;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.nodes.FailNode;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Entity;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Key;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Locals;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Role;

/** Binds the name of a global, late, so that a live program may declare it at any time. */
public record GlobalNames(DieselContext context, Scope scope, Reference reference, Locals locals) {
  /** Holds while the name means what it does now. */
  Assumption assumption() {
    return context.dependencies().on(reference.name().text());
  }

  /** A variable, a class or an object; null if the name is undeclared, hidden or ambiguous. */
  public @Nullable Entity find() {
    return Names.find(scope, reference.name(), Key.value(reference), Entity.class);
  }

  /** The error for a name that {@link #find} does not find. */
  FailNode unbound(boolean isAssigned) {
    Name name = reference.name();
    Key key = Key.value(reference);
    Diagnostic error =
        new NameAdvice(scope, name, key, Entity.class).explain("name", locals.names());
    if (!reference.typeArguments().isEmpty() && isVariable(name)) {
      error =
          SyntaxErrors.Habit.INDEX.explain(
              NameErrors.undeclared(name.span(), "name", reference.span().text()));
    }
    if (isAssigned && error.helps().isEmpty() && !name.isQualified()) {
      error = NameErrors.declareVariable(error, name.text());
    }
    boolean isAmbiguous = Names.nearest(scope, name, key, Entity.class).size() > 1;
    return new FailNode(isAmbiguous ? ErrorKind.AMBIGUOUS_REFERENCE : ErrorKind.NAME_ERROR, error);
  }

  /** The error for a class that is used as a value. */
  FailNode notAValue(ClassDef declared) {
    String kind = declared.isPredicate() ? "predicate class" : "class";
    Diagnostic error =
        RunErrors.notAValue(
            reference.span(), kind, declared.name(), declared.declaration().heading());
    boolean hasInstances = declared.syntax().role() == Role.TEMPLATE;
    return new FailNode(
        ErrorKind.NAME_ERROR,
        hasInstances ? RunErrors.makeInstance(error, declared.name()) : error);
  }

  private boolean isVariable(Name name) {
    return locals.names().contains(name.text())
        || Names.find(scope, name, Key.value(Reference.to(name)), GlobalVariable.class) != null;
  }
}
