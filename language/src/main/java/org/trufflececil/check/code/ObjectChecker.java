package org.trufflececil.check.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Scheme;
import org.trufflececil.check.types.Substitution;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.DeclarationWarnings;
import org.trufflececil.diagnostics.FieldErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.lookup.FieldLookup;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.Role;
import org.trufflececil.syntax.tree.TypeExpr;

/** Checks the making of objects: their parents, their roles and their field initializers. */
record ObjectChecker(Site site) {
  Type construct(Term.New object) {
    TypeValidator types = new TypeValidator(site);
    List<ClassDef> parents = new ArrayList<>();
    List<Type> supertypes = new ArrayList<>();
    List<Type> owners = new ArrayList<>();
    boolean isLegal = true;
    for (Relation relation : object.relations()) {
      types.relation(relation);
      Type target = site.reader().readTarget(relation);
      owners.add(target);
      if (relation.kind() != Relation.Kind.INHERITS) {
        supertypes.add(target);
      }
      if (relation.kind() != Relation.Kind.SUBTYPES
          && relation.target() instanceof TypeExpr.Named named) {
        ClassDef parent = site.reader().classOf(named.reference());
        if (parent == null) {
          return withUnknownParent(object, named.reference());
        }
        isLegal &= mayBeParent(parent, object);
        parents.add(parent);
      }
    }
    ClassDef actual = site.scope().program().classWithParents(parents);
    Map<FieldDef, Span> given = new HashMap<>();
    checkInitializers(actual, Types.intersection(owners), object.initializers(), given);
    Type type = Types.intersection(supertypes);
    if (isLegal && object.dialect() == Dialect.CECIL) {
      noteAnonymous(object, actual, parents, type);
      if (object.role() == Role.CONCRETE) {
        checkInitialized(actual, given, object.span());
      }
    }
    return type == Type.Special.VOID ? Type.Special.DYNAMIC : type;
  }

  private Type withUnknownParent(Term.New object, Reference parent) {
    object.initializers().forEach(each -> new TermChecker(site).typeOf(each.value()));
    return site.warn(
        new NameAdvice(site.scope(), parent.name(), Key.value(parent), ClassDef.class)
            .explain(object.dialect() == Dialect.DIESEL ? "class" : "parent", List.of()));
  }

  /** An heir of one parent and nothing more behaves as the parent does. */
  private void noteAnonymous(Term.New object, ClassDef actual, List<ClassDef> parents, Type type) {
    boolean isPlainHeir =
        object.relations().size() == 1 && object.relations().getFirst().kind() == Relation.Kind.ISA;
    boolean hasDynamicParent =
        parents.stream().anyMatch(parent -> parent.syntax().role() == Role.DYNAMIC);
    if (!isPlainHeir
        || actual.isPredicate()
        || (hasDynamicParent && object.role() == Role.CONCRETE)) {
      boolean isChecked = object.role() == Role.CONCRETE || !hasDynamicParent;
      site.survey().anonymous.add(new Survey.Anonymous(actual, type, isChecked, object.span()));
    }
  }

  private boolean mayBeParent(ClassDef parent, Term.New object) {
    Span span = object.span();
    Span declared = parent.declaration().heading();
    Role role = parent.syntax().role();
    boolean isCecil = object.dialect() == Dialect.CECIL;
    if (site.schemes().typeOf(parent) == Type.Special.VOID) {
      site.warn(DeclarationWarnings.voidAsClass(span));
    } else if (role == Role.PRIMITIVE) {
      site.warn(FieldErrors.cannotInstantiate(span, "primitive class", parent.name(), declared));
    } else if (role != Role.ABSTRACT || (isCecil && isMixin(parent))) {
      return true;
    } else if (isCecil) {
      site.warn(TypeWarnings.abstractParent(span, parent.name(), declared));
    } else {
      String kind = parent.isPredicate() ? "predicate class" : "abstract class";
      site.warn(FieldErrors.cannotInstantiate(span, kind, parent.name(), declared));
    }
    return false;
  }

  /** Neither {@code any} nor a predicate object has a role that a Cecil program gave it. */
  private boolean isMixin(ClassDef parent) {
    return parent.isPredicate() || parent == site.scope().program().any();
  }

  /** Checks the initializers in the declaration or an extension of a named object. */
  Type initialize(Term.InitializeObject term) {
    Declaration declaration = term.declaration();
    ClassDef object = (ClassDef) requireNonNull(declaration.entity());
    Scheme scheme = site.schemes().of(declaration);
    Site inside = site.in(declaration.scope()).inside(scheme, scheme.assumed());
    Type type =
        declaration.syntax() instanceof Decl.Extension extension
            ? scheme.reader().readClass(extension.target())
            : site.schemes().typeOf(object);
    Map<FieldDef, Span> given =
        site.survey().initialized.computeIfAbsent(object, unused -> new HashMap<>());
    new ObjectChecker(inside).checkInitializers(object, type, term.initializers(), given);
    return Type.Special.VOID;
  }

  private void checkInitializers(
      ClassDef object, Type type, List<Term.Initializer> initializers, Map<FieldDef, Span> given) {
    TermChecker terms = new TermChecker(site);
    for (Term.Initializer initializer : initializers) {
      FieldDef field;
      try {
        field = FieldLookup.find(site.scope(), initializer, object);
      } catch (CompileError error) {
        site.warn(error.diagnostics().getFirst());
        terms.typeOf(initializer.value());
        // The initializer may have been meant for any field, so none is missed on top of this.
        object.storedFields().stream()
            .filter(stored -> initializers.stream().noneMatch(each -> names(each, stored)))
            .forEach(stored -> given.putIfAbsent(stored, initializer.span()));
        continue;
      }
      Span first = given.putIfAbsent(field, initializer.span());
      if (first != null) {
        site.warn(TypeWarnings.initializedTwice(initializer.span(), field.name(), first));
      }
      Type contents = site.solve(initializer.span(), () -> contentsOf(field, type));
      terms.expect(initializer.value(), Expectation.of(contents, field.syntax().type()));
    }
  }

  private static boolean names(Term.Initializer initializer, FieldDef field) {
    return initializer.field().name().text().equals(field.name());
  }

  /** The type of a field in an object of some type. */
  private Type contentsOf(FieldDef field, Type object) {
    Prototype getter = site.schemes().of(field.declaration().methods().getFirst());
    Scheme scheme = getter.scheme();
    Formal formal = field.syntax().formal();
    Type contents = getter.result();
    if (Types.variablesOf(contents).isEmpty()) {
      return contents;
    }
    Type owner = Offers.specializersOf(List.of(formal), getter).getFirst();
    Substitution instance = Substitution.ofUnknowns(scheme.variables());
    List<Requirement> goals = instance.applyToAll(scheme.required());
    goals.addFirst(
        new Requirement.Subtype(object, instance.apply(site.hierarchy().withoutPredicates(owner))));
    Prover prover = site.prover().seenFrom(null);
    return Types.replace(
        instance.apply(contents),
        part -> Objects.requireNonNullElse(prover.infer(goals, part), Type.Special.DYNAMIC));
  }

  /** A concrete object of Cecil must leave no field without a value. */
  void checkInitialized(Declaration declaration) {
    if (declaration.entity() instanceof ClassDef object
        && object.syntax().role() == Role.CONCRETE
        && object.syntax().header().dialect() == Dialect.CECIL) {
      Map<FieldDef, Span> given = site.survey().initialized.get(object);
      // Without its statements, nothing is known of an object that does have initializers.
      if (given != null || object.syntax().initializers().isEmpty()) {
        checkInitialized(object, given == null ? Map.of() : given, object.syntax().name().span());
      }
    }
  }

  private void checkInitialized(ClassDef object, Map<FieldDef, Span> given, Span place) {
    List<String> missing =
        object.storedFields().stream()
            .filter(field -> field.syntax().defaultValue() == null && !given.containsKey(field))
            .filter(field -> object.descendsFrom(field.owner()) && !isOverridden(field, object))
            .map(FieldDef::name)
            .toList();
    if (!missing.isEmpty()) {
      site.warn(TypeWarnings.uninitializedFields(place, object.name(), missing));
    }
  }

  /** A field that a method or another field hides from the object needs no value. */
  private static boolean isOverridden(FieldDef field, ClassDef object) {
    GenericFunction getter = (GenericFunction) requireNonNull(field.declaration().entity());
    return Lookup.of(getter).plan(List.of(object)) instanceof Plan.Run run
        && run.method().declaration() != field.declaration();
  }
}
