package org.trufflececil.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.Body;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;

/** Links methods, fields and signatures to their functions. */
record FunctionLinker(Links links, Registrar registrar) {
  /**
   * Binds the functions that Cecil's declarations name, and declares those that are not in sight.
   * Enclosing and imported scopes go first, so that the order of the text does not matter.
   */
  void bindCecilFunctions(List<Declaration> declarations) {
    Map<Scope, List<Declaration>> byScope = new LinkedHashMap<>();
    for (Declaration declaration : declarations) {
      if (declaresImplicitly(declaration)) {
        byScope.computeIfAbsent(declaration.scope(), unused -> new ArrayList<>()).add(declaration);
      }
    }
    Set<Scope> visited = new HashSet<>();
    // Among modules that import each other, who goes first must not depend on the order of entry.
    if (byScope.size() > 1) {
      links.program().modules().stream()
          .sorted(Comparator.comparing(Scope::path))
          .forEach(module -> bindCecilFunctions(module, byScope, visited));
    }
    byScope.keySet().forEach(scope -> bindCecilFunctions(scope, byScope, visited));
  }

  static boolean declaresImplicitly(Declaration declaration) {
    Decl syntax = declaration.syntax();
    return syntax.header().dialect() == Dialect.CECIL
        && (syntax instanceof Decl.Callable || syntax instanceof Decl.Field)
        && !DeclaredNames.nameOf(syntax).isQualified();
  }

  private void bindCecilFunctions(
      Scope scope, Map<Scope, List<Declaration>> byScope, Set<Scope> visited) {
    if (!visited.add(scope)) {
      return;
    }
    if (scope.parent() instanceof Scope parent) {
      bindCecilFunctions(parent, byScope, visited);
    }
    for (Import imported : scope.imports) {
      if (!imported.module().isWithin(scope)) {
        bindCecilFunctions(imported.module(), byScope, visited);
      }
    }
    for (Declaration declaration : byScope.getOrDefault(scope, List.of())) {
      DeclaredNames.functionKeysOf(declaration.syntax())
          .forEach(key -> bindCecilFunction(declaration, key));
    }
  }

  private void bindCecilFunction(Declaration declaration, Key key) {
    Scope scope = declaration.scope();
    // A body's methods stay apart from the enclosing ones; lookup sees both.
    GenericFunction visible =
        scope.kind() == Scope.Kind.BODY
            ? scope.member(key) instanceof Member own ? (GenericFunction) own.entity() : null
            : Names.find(scope, nameFor(declaration, key), key, GenericFunction.class);
    GenericFunction function = visible != null ? visible : scope.joined.ownFunction(key, scope);
    Member holder =
        new Member(function, DeclaredNames.privacyOf(declaration.syntax(), key), declaration);
    links.perform(
        declaration, () -> scope.joined.hold(key, holder), () -> scope.joined.release(key, holder));
    function.changed();
  }

  void link(Declaration declaration) {
    if (declaration.syntax() instanceof Decl.Callable callable) {
      linkCallable(declaration, callable);
    } else if (declaration.syntax() instanceof Decl.Field field) {
      linkField(declaration, field);
    }
  }

  private void linkCallable(Declaration declaration, Decl.Callable callable) {
    GenericFunction function =
        functionFor(declaration, DeclaredNames.functionKeysOf(callable).get(0));
    setEntity(declaration, function);
    if (callable.contribution() != Decl.Contribution.METHOD) {
      addSignature(
          new Signature(
              function,
              callable.formals(),
              callable.result(),
              callable.header().privacy(),
              declaration));
    }
    if (callable.body() == null) {
      return;
    }
    List<ClassDef> specializers = new ArrayList<>();
    for (Formal formal : callable.formals()) {
      Reference specializer = formal.specializer();
      specializers.add(
          specializer == null
              ? links.program().any()
              : links.requireClass(declaration, specializer, "specializer"));
    }
    Implementation implementation =
        callable.body() instanceof Body.Primitive primitive
            ? new Implementation.Primitive(
                primitive.bindings().get("java"), List.copyOf(primitive.bindings().keySet()))
            : new Implementation.Written();
    addMethod(new Method(function, specializers, implementation, declaration));
  }

  private void linkField(Declaration declaration, Decl.Field syntax) {
    List<Key> keys = DeclaredNames.functionKeysOf(syntax);
    GenericFunction getter = functionFor(declaration, keys.get(0));
    GenericFunction setter = syntax.isMutable() ? functionFor(declaration, keys.get(1)) : null;
    setEntity(declaration, getter);
    if (syntax.contribution() != Decl.Contribution.METHOD) {
      addSignature(
          new Signature(
              getter,
              List.of(syntax.formal()),
              syntax.type(),
              syntax.header().privacy(),
              declaration));
      if (setter != null) {
        Span span = syntax.name().span();
        List<Formal> formals =
            List.of(syntax.formal(), new Formal(null, null, syntax.type(), span));
        TypeExpr result =
            new TypeExpr.Named(
                Reference.to(new Name(false, List.of(Program.LIBRARY_NAME), "void", span)));
        addSignature(new Signature(setter, formals, result, syntax.setterPrivacy(), declaration));
      }
    }
    if (syntax.contribution() == Decl.Contribution.SIGNATURE) {
      return;
    }
    ClassDef owner = ownerOf(declaration, syntax.formal());
    FieldDef field = storageOf(declaration, getter, owner);
    addMethod(new Method(getter, List.of(owner), new Implementation.Getter(field), declaration));
    links.add(declaration, owner.fields, field);
    if (setter != null) {
      addMethod(
          new Method(
              setter,
              List.of(owner, links.program().any()),
              new Implementation.Setter(field),
              declaration));
    }
  }

  /** A field keeps its values when it is linked again or replaced, but not once it is deleted. */
  private FieldDef storageOf(Declaration declaration, GenericFunction getter, ClassDef owner) {
    FieldDef own = declaration.storage;
    FieldDef earlier = getter.fields.get(owner);
    FieldDef field;
    if (own != null && own.owner() == owner && own.servesOnly(getter)) {
      field = own;
    } else if (earlier != null && earlier.servesOnly(getter) && takesOver(declaration, earlier)) {
      field = earlier;
    } else {
      field = new FieldDef(declaration, owner);
    }
    links.transaction().perform(() -> declaration.storage = field, () -> declaration.storage = own);
    links.add(declaration, field.getters, getter);
    return field;
  }

  /** An immutable field cannot share its values with a setter that stays. */
  private boolean takesOver(Declaration later, FieldDef field) {
    Declaration earlier = field.declaration;
    boolean keepsSetter =
        earlier.isLive
            && field.syntax().isMutable()
            && !((Decl.Field) later.syntax()).isMutable()
            && !givesWayTo(later, earlier);
    return registrar.wasLiveAtStart(earlier) && !keepsSetter;
  }

  /** Whether a declaration has nothing left to say once a later one has its method. */
  private boolean givesWayTo(Declaration later, Declaration earlier) {
    return registrar.isNew(later)
        && earlier.scope() == later.scope()
        && DeclaredNames.keysOf(earlier.syntax()).isEmpty();
  }

  private ClassDef ownerOf(Declaration declaration, Formal formal) {
    if (formal.specializer() != null) {
      return links.requireClass(declaration, formal.specializer(), "specializer");
    }
    Erasure erasure = new Erasure(declaration, List.of(formal));
    ErasedType erased = erasure.ofFormal(formal);
    if (formal.type() instanceof TypeExpr.Named named && !erasure.isVariableOrSpecial(named)) {
      Reference reference = named.reference();
      links.dependOn(declaration, reference.name());
      if (!(erased instanceof ErasedType.Named)) {
        Names.require(
            declaration.scope(), reference.name(), Key.type(reference), Entity.class, "class");
      }
    }
    return erased instanceof ErasedType.Named named
            && named.target().syntax().form() != Decl.Form.TYPE
        ? named.target()
        : links.program().any();
  }

  private GenericFunction functionFor(Declaration declaration, Key key) {
    Scope scope = declaration.scope();
    Name name = nameFor(declaration, key);
    links.dependOn(declaration, name);
    GenericFunction function = Names.find(scope, name, key, GenericFunction.class);
    if (function != null) {
      return function;
    }
    NameAdvice advice = new NameAdvice(scope, name, key, GenericFunction.class);
    boolean isAbsent =
        !name.isQualified()
            && !advice.isInaccessible()
            && Names.visible(scope, name, key, GenericFunction.class).isEmpty();
    throw new CompileError(
        isAbsent
            ? LinkErrors.declareFunction(
                advice.advise(
                    LinkErrors.noFunction(name.span(), key.text(), key.arity()), List.of()),
                declaration.syntax() instanceof Decl.Field)
            : advice.explain("function", List.of()));
  }

  private static Name nameFor(Declaration declaration, Key key) {
    Name name = DeclaredNames.nameOf(declaration.syntax());
    return name.text().equals(key.text()) ? name : name.setter();
  }

  private void setEntity(Declaration declaration, GenericFunction function) {
    Entity earlier = declaration.entity;
    links.perform(
        declaration, () -> declaration.entity = function, () -> declaration.entity = earlier);
  }

  private void addSignature(Signature signature) {
    GenericFunction function = signature.function();
    links.perform(
        signature.declaration(),
        () -> {
          function.signatures.add(signature);
          function.changed();
        },
        () -> {
          function.signatures.remove(signature);
          function.changed();
        });
  }

  private void addMethod(Method method) {
    Declaration declaration = method.declaration();
    GenericFunction function = method.function();
    for (Method rival : function.rivalsOf(method)) {
      replace(rival, method);
    }
    links.perform(
        declaration,
        () -> {
          declaration.methods.add(method);
          function.add(method);
        },
        () -> {
          declaration.methods.remove(method);
          function.remove(method);
        });
  }

  /**
   * An earlier declaration of the method in the same scope goes. One that declares more, or stands
   * in another scope, stays, and only its method is supplanted.
   */
  private void replace(Method rival, Method method) {
    Declaration earlier = rival.declaration();
    Declaration later = method.declaration();
    if (earlier.batch == later.batch) {
      Span name = DeclaredNames.nameOf(later.syntax()).span();
      throw new CompileError(
          LinkErrors.alreadyDeclared(name, "method " + method, earlier.heading()));
    }
    if (givesWayTo(later, earlier) && !(rival.implementation() instanceof Implementation.Setter)) {
      later.ordinal = earlier.ordinal;
      registrar.withdraw(earlier);
    }
  }
}
