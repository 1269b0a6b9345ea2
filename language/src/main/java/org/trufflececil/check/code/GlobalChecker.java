package org.trufflececil.check.code;

import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Type;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.program.Assignability;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Entity;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Key;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Names;
import org.trufflececil.program.code.Locals;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/** Types the names of global variables and of named objects. */
record GlobalChecker(Site site) {
  Type read(Term.ReadGlobal read) {
    return switch (find(read.reference(), read.locals())) {
      case GlobalVariable variable -> declared(variable).type();
      case ClassDef object -> valueOf(object, read.reference());
      case null, default -> Type.Special.DYNAMIC;
    };
  }

  /** What an assignment must give. */
  Expectation target(Term.WriteGlobal write) {
    Entity entity = find(write.reference(), write.locals());
    Diagnostic refusal =
        entity == null ? null : Assignability.refusal(entity, write.reference().name());
    if (refusal != null) {
      return new Expectation(site.warn(refusal), null);
    }
    return entity instanceof GlobalVariable variable
        ? declared(variable)
        : new Expectation(Type.Special.DYNAMIC, null);
  }

  Expectation declared(GlobalVariable variable) {
    TypeExpr written = variable.syntax().type();
    Type type = site.schemes().readerIn(variable.declaration().scope()).read(written);
    return Expectation.of(type == Type.Special.VOID ? Type.Special.DYNAMIC : type, written);
  }

  private @Nullable Entity find(Reference reference, Locals locals) {
    Key key = Key.value(reference);
    Entity entity = Names.find(site.scope(), reference.name(), key, Entity.class);
    if (entity == null) {
      site.warn(
          new NameAdvice(site.scope(), reference.name(), key, Entity.class)
              .explain("name", locals.names()));
    }
    return entity;
  }

  private Type valueOf(ClassDef object, Reference reference) {
    Span span = reference.span();
    Span declared = object.declaration().heading();
    Role role = object.syntax().role();
    if (!object.isValue()) {
      String kind =
          object.isPredicate()
              ? "predicate class"
              : role == Role.ABSTRACT ? "abstract class" : "class";
      Diagnostic warning = RunErrors.notAValue(span, kind, object.name(), declared);
      return site.warn(
          role == Role.TEMPLATE ? RunErrors.makeInstance(warning, object.name()) : warning);
    }
    if (role == Role.ABSTRACT) {
      return site.warn(TypeWarnings.abstractAsValue(span, "abstract", object.name(), declared));
    }
    if (role == Role.TEMPLATE) {
      return site.warn(
          TypeWarnings.makeHeir(
              TypeWarnings.abstractAsValue(span, "template", object.name(), declared),
              object.name()));
    }
    new TypeValidator(site).classReference(reference);
    return site.reader().readClass(reference);
  }
}
