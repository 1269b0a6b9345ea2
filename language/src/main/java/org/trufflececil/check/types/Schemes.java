package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Entity;
import org.trufflececil.program.Implementation;
import org.trufflececil.program.Method;
import org.trufflececil.program.Program;
import org.trufflececil.program.Scope;
import org.trufflececil.program.Signature;
import org.trufflececil.program.Synonym;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Generics;
import org.trufflececil.syntax.tree.Relation;
import org.trufflececil.syntax.tree.TypeExpr;

/** The types of a program's declarations, each worked out when it is first asked for. */
public final class Schemes {
  private final Program program;
  private final Map<Declaration, Scheme> schemes = new HashMap<>();
  private final Map<Object, Prototype> prototypes = new HashMap<>();
  private final Map<Synonym, Type> meanings = new HashMap<>();
  private final Set<Synonym> expanding = new HashSet<>();
  private final Set<Synonym> circular = new HashSet<>();

  public Schemes(Program program) {
    this.program = program;
  }

  public Program program() {
    return program;
  }

  /** A reader for code that stands outside any parameterized declaration. */
  public TypeReader readerIn(Scope scope) {
    return new TypeReader(this, scope, Map.of());
  }

  public Scheme of(Declaration declaration) {
    Scheme known = schemes.get(declaration);
    if (known != null) {
      return known;
    }
    Decl syntax = declaration.syntax();
    Declaration owner = enclosing(declaration);
    TypeReader outer =
        owner != null ? of(owner).reader().in(declaration.scope()) : readerIn(declaration.scope());
    SchemeBuilder builder =
        new SchemeBuilder(
            outer,
            syntax.header().generics(),
            WrittenTypes.matchedBy(syntax),
            WrittenTypes.madeBy(syntax));
    schemes.put(declaration, builder.scheme());
    builder.addWrittenConstraints();
    schemes.put(declaration, builder.scheme());
    builder.addInheritedConstraints(declaration.entity());
    Scheme scheme = builder.scheme();
    schemes.put(declaration, scheme);
    return scheme;
  }

  /** The variables that a closure's formals bind, as in {@code &(v@vector[`T]){ ... }}. */
  public static Scheme ofClosure(TypeReader outer, List<Formal> formals) {
    SchemeBuilder builder =
        new SchemeBuilder(outer, Generics.NONE, WrittenTypes.ofFormals(formals), List.of());
    builder.addWrittenConstraints();
    builder.addInheritedConstraints(null);
    return builder.scheme();
  }

  /** What holds inside a declaration, by its own header and those around it. */
  public List<Requirement> assumedIn(Declaration declaration) {
    List<Requirement> own = of(declaration).assumed();
    Declaration owner = enclosing(declaration);
    return owner != null ? Types.concat(own, assumedIn(owner)) : own;
  }

  /** What the arguments of a class or synonym must satisfy: not the conditions on its parents. */
  public Scheme legalityOf(Entity entity) {
    if (entity instanceof Synonym synonym) {
      return of(synonym.declaration());
    }
    Declaration declaration = ((ClassDef) entity).declaration();
    Scheme whole = of(declaration);
    Set<Type.Variable> ofParents = new HashSet<>();
    for (Relation relation : WrittenTypes.relationsOf(declaration.syntax())) {
      ofParents.addAll(Types.variablesOf(whole.reader().readTarget(relation)));
    }
    whole.explicit().forEach(ofParents::remove);
    return new Scheme(
        whole.reader(),
        whole.explicit(),
        whole.variables().stream().filter(variable -> !ofParents.contains(variable)).toList(),
        whole.required().stream().filter(each -> !each.mentions(ofParents::contains)).toList(),
        List.of());
  }

  /** A class's type, with its own variables as the arguments. */
  public Type typeOf(ClassDef definition) {
    Scheme scheme = of(definition.declaration());
    return scheme.reader().typeOf(definition, List.<Type>copyOf(scheme.explicit()));
  }

  public Type libraryType(String name, Type... arguments) {
    return new Type.Named(program.libraryClass(name, arguments.length), List.of(arguments));
  }

  public Prototype of(Signature signature) {
    Prototype known = prototypes.get(signature);
    if (known != null) {
      return known;
    }
    Prototype prototype = read(signature.declaration(), signature.formals(), signature.result());
    prototypes.put(signature, prototype);
    return prototype;
  }

  public Prototype of(Method method) {
    Prototype known = prototypes.get(method);
    if (known != null) {
      return known;
    }
    Declaration declaration = method.declaration();
    Prototype prototype =
        switch (declaration.syntax()) {
          case Decl.Callable callable -> read(declaration, callable.formals(), callable.result());
          case Decl.Field field -> ofAccessor(method, field);
          default -> ofEval(method.specializers().size() - 1);
        };
    prototypes.put(method, prototype);
    return prototype;
  }

  private Prototype ofAccessor(Method method, Decl.Field field) {
    Prototype getter = read(method.declaration(), List.of(field.formal()), field.type());
    return method.implementation() instanceof Implementation.Getter
        ? getter
        : new Prototype(
            getter.scheme(),
            List.of(getter.formals().getFirst(), getter.result()),
            Type.Special.VOID);
  }

  /** {@code eval(&(A, B):R, A, B):R}, for any number of arguments (D 3.3.2). */
  public Prototype ofEval(int count) {
    List<Type.Variable> variables = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      variables.add(new Type.Variable(count == 1 ? "A" : "A" + index));
    }
    List<Type> arguments = List.copyOf(variables);
    Type.Variable result = new Type.Variable("R");
    variables.add(result);
    return new Prototype(
        new Scheme(readerIn(program.library()), List.of(), variables, List.of(), List.of()),
        Types.concat(List.of(new Type.Closure(arguments, result)), arguments),
        result);
  }

  /** Whether a synonym's meaning leads back to it, or grows beyond all measure. */
  public boolean isEndless(Synonym synonym) {
    meaningOf(synonym);
    return circular.contains(synonym);
  }

  Type expand(Synonym synonym, List<Type> arguments) {
    Type meaning = meaningOf(synonym);
    Type expanded = Substitution.of(of(synonym.declaration()).explicit(), arguments).apply(meaning);
    return Types.isTooLarge(expanded) ? Type.Special.DYNAMIC : expanded;
  }

  private Type meaningOf(Synonym synonym) {
    Type known = meanings.get(synonym);
    if (known != null) {
      return known;
    }
    TypeReader reader = of(synonym.declaration()).reader();
    if (!expanding.add(synonym)) {
      circular.add(synonym);
      return Type.Special.DYNAMIC;
    }
    Type meaning = reader.read(synonym.syntax().type());
    expanding.remove(synonym);
    if (Types.isTooLarge(meaning)) {
      circular.add(synonym);
    }
    meaning = circular.contains(synonym) ? Type.Special.DYNAMIC : meaning;
    meanings.put(synonym, meaning);
    return meaning;
  }

  private Prototype read(Declaration declaration, List<Formal> formals, @Nullable TypeExpr result) {
    Scheme scheme = of(declaration);
    TypeReader reader = scheme.reader();
    List<Type> types = new ArrayList<>();
    for (Formal formal : formals) {
      boolean isOwner = types.isEmpty() && declaration.syntax() instanceof Decl.Field;
      types.add(isOwner ? reader.readOwner(formal) : reader.readFormal(formal));
    }
    return new Prototype(scheme, types, reader.read(result));
  }

  /** The method in whose body a Cecil declaration stands. */
  private static @Nullable Declaration enclosing(Declaration declaration) {
    return declaration.scope().kind() == Scope.Kind.BODY ? declaration.owner() : null;
  }
}
