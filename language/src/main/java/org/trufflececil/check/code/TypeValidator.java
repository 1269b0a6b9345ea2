package org.trufflececil.check.code;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Scheme;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.TypeReader;
import org.trufflececil.check.types.WrittenTypes;
import org.trufflececil.diagnostics.DeclarationWarnings;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Entity;
import org.trufflececil.program.Key;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Synonym;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.TypeExpr;

/** Checks written types: that their names exist, and that their instantiations are legal. */
final class TypeValidator {
  private final Site site;
  private final Set<String> unknownNames = new HashSet<>();

  TypeValidator(Site site) {
    this.site = site;
  }

  /** Checks the type of a result, and reads it. */
  Type result(@Nullable TypeExpr type) {
    if (type != null) {
      check(type);
    }
    return site.reader().read(type);
  }

  /** Checks the type of a value, which cannot be {@code void}, and reads it. */
  Type value(@Nullable TypeExpr type) {
    Type meaning = result(type);
    return type != null && meaning == Type.Special.VOID
        ? site.warn(DeclarationWarnings.misplacedVoid(type.span()))
        : meaning;
  }

  Type formal(Formal formal) {
    Reference specializer = formal.specializer();
    if (specializer != null) {
      classReference(specializer);
    }
    if (formal.type() == null) {
      omitted(formal.span(), formal.name() == null ? formal.span().text() : formal.name());
    }
    boolean isSpecializer =
        TypeReader.isTypedBySpecializer(formal)
            || (formal.type() instanceof TypeExpr.Binding binding
                && binding.variable().upper() instanceof TypeExpr.Named bound
                && bound.reference().equals(formal.specializer()));
    return isSpecializer ? site.reader().readFormal(formal) : value(formal.type());
  }

  void omitted(Span span, String name) {
    if (site.survey().isStrict) {
      site.warn(DeclarationWarnings.omittedType(span, name));
    }
  }

  void omittedResult(Span span, String name) {
    if (site.survey().isStrict) {
      site.warn(DeclarationWarnings.omittedResult(span, name));
    }
  }

  /** Checks the arguments of a class or object that is named as such, rather than as a type. */
  void classReference(Reference reference) {
    reference.typeArguments().forEach(this::check);
    ClassDef definition = site.reader().classOf(reference);
    if (definition != null) {
      checkInstantiation(reference, definition, definition.declaration());
    }
  }

  void relation(Relation relation) {
    if (relation.kind() != Relation.Kind.SUBTYPES
        && relation.target() instanceof TypeExpr.Named named) {
      classReference(named.reference());
    } else {
      check(relation.target());
    }
  }

  void check(TypeExpr type) {
    if (type instanceof TypeExpr.Closure closure) {
      closure.arguments().forEach(this::value);
      if (closure.result() == null) {
        omittedResult(closure.span(), closure.span().text());
      }
      result(closure.result());
      return;
    }
    WrittenTypes.parts(type).forEach(this::check);
    if (type instanceof TypeExpr.Named named) {
      checkName(named.reference());
    } else if (type instanceof TypeExpr.Binding binding
        && !site.reader().variables().containsKey(binding.variable().name())
        && unknownNames.add(binding.variable().name())) {
      site.warn(DeclarationWarnings.misplacedVariable(binding.span(), binding.variable().name()));
    }
  }

  private void checkName(Reference reference) {
    Entity entity = site.reader().entityOf(reference);
    if (entity instanceof ClassDef definition) {
      Declaration declaration = definition.declaration();
      if (TypeReader.isNoType(definition)) {
        site.warn(
            DeclarationWarnings.predicateAsType(
                reference.span(), definition.name(), declaration.heading()));
      }
      checkInstantiation(reference, definition, declaration);
    } else if (entity instanceof Synonym synonym) {
      checkInstantiation(reference, synonym, synonym.declaration());
    } else if (!site.reader().needsNoDeclaration(reference)
        && unknownNames.add(reference.name().fullText())) {
      site.warn(unknown(reference));
    }
  }

  private Diagnostic unknown(Reference reference) {
    Name name = reference.name();
    Diagnostic warning =
        new NameAdvice(site.scope(), name, Key.type(reference), Entity.class)
            .explain("type", List.copyOf(site.reader().variables().keySet()));
    boolean looksLikeVariable = name.fullText().matches("[A-Z][0-9]?") && warning.notes().isEmpty();
    return looksLikeVariable
        ? DeclarationWarnings.introduceVariable(warning, name.text())
        : warning;
  }

  private void checkInstantiation(Reference reference, Entity entity, Declaration declaration) {
    if (reference.typeArguments().isEmpty()) {
      return;
    }
    Scheme scheme = site.schemes().legalityOf(entity);
    List<Requirement> goals =
        scheme
            .instantiate(site.reader().readAll(reference.typeArguments()))
            .applyToAll(scheme.required());
    site.verify(
        reference.span(),
        () -> {
          int failed = site.prover().firstFailure(goals);
          if (failed >= 0) {
            site.warn(
                DeclarationWarnings.requiredBy(
                    illegal(reference, goals.get(failed)),
                    declaration.heading(),
                    entity.name(),
                    TypePrinter.print(scheme.required().get(failed))));
          }
        });
  }

  private Diagnostic illegal(Reference reference, Requirement unmet) {
    Span span = reference.span();
    Diagnostic warning =
        switch (unmet) {
          case Requirement.Subtype subtype ->
              DeclarationWarnings.illegalBound(
                  span,
                  span.text(),
                  TypePrinter.print(subtype.sub()),
                  TypePrinter.print(subtype.sup()));
          case Requirement.Send send ->
              DeclarationWarnings.illegalSignature(
                  span, span.text(), TypePrinter.print(send.message()));
        };
    for (Type argument : site.reader().readAll(reference.typeArguments())) {
      if (argument instanceof Type.Variable variable && unmet.mentions(variable::equals)) {
        return DeclarationWarnings.inheritConstraints(warning, variable.name());
      }
    }
    return warning;
  }
}
