package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Candidate;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Implementation;
import org.trufflececil.program.Method;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.program.Signature;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Formal;
import org.trufflececil.syntax.tree.Reference;
import org.trufflececil.syntax.tree.TypeExpr;

/** The signatures that a send can see, function by function. */
public final class Offers {
  /** One visible function, with all the ways to call it. */
  public record Function(Names.Sighting sighting, List<Offer> offers) {
    public GenericFunction function() {
      return (GenericFunction) sighting.entity();
    }
  }

  private final Schemes schemes;
  private final Hierarchy hierarchy;
  private final Map<Message.Callee, List<Function>> byCallee = new HashMap<>();
  private final Map<GenericFunction, List<Offer>> byFunction = new HashMap<>();

  public Offers(Schemes schemes, Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    this.schemes = schemes;
  }

  /** The functions that a name reaches, nearest first. */
  public List<Function> of(Message.Callee callee) {
    return byCallee.computeIfAbsent(callee, this::find);
  }

  /** In Diesel, a method on a predicate class declares its signature for the parents (D 3.5). */
  public Prototype promisedBy(Signature signature) {
    Prototype written = schemes.of(signature);
    return signature.declaration().syntax() instanceof Decl.Callable callable
            && callable.header().dialect() == Dialect.DIESEL
        ? hierarchy.withoutPredicates(written)
        : written;
  }

  private List<Function> find(Message.Callee callee) {
    List<Function> functions = new ArrayList<>();
    for (Candidate candidate : callee.lookup().candidates()) {
      List<Offer> offers = offersOf(candidate.function());
      if (functions.isEmpty()) {
        offers = Types.concat(offers, localOffers(callee, candidate.function()));
      }
      functions.add(new Function(candidate.sighting(), offers));
    }
    return functions;
  }

  /** The methods of Cecil bodies join the nearest function, as they do in lookup. */
  private List<Offer> localOffers(Message.Callee callee, GenericFunction nearest) {
    List<Offer> offers = new ArrayList<>();
    for (Names.Sighting sighting :
        Names.visible(callee.scope(), callee.name(), callee.key(), GenericFunction.class)) {
      GenericFunction function = (GenericFunction) sighting.entity();
      if (function != nearest && function.scope().kind() == Scope.Kind.BODY) {
        offers.addAll(offersOf(function));
      }
    }
    return offers;
  }

  private List<Offer> offersOf(GenericFunction function) {
    return byFunction.computeIfAbsent(function, this::read);
  }

  private List<Offer> read(GenericFunction function) {
    List<Offer> offers = new ArrayList<>();
    for (Signature signature : function.signatures()) {
      if (!isReplaced(signature)) {
        Prototype prototype = promisedBy(signature);
        offers.add(new Offer(prototype, specializersOf(signature.formals(), prototype), signature));
      }
    }
    boolean hasLostSignature = offers.size() < function.signatures().size();
    for (Method method : function.methods(false)) {
      List<Formal> formals = untypedFormals(method);
      if (method.implementation() instanceof Implementation.Eval
          || (hasLostSignature && method.isLibrary())) {
        Prototype prototype = schemes.of(method);
        offers.add(new Offer(prototype, prototype.formals(), null));
      } else if (formals != null) {
        // Untyped code declares no signatures, so each of its methods speaks for itself.
        Prototype own = schemes.of(method);
        List<Type> types =
            specializersOf(formals, own).stream().map(hierarchy::withoutPredicates).toList();
        offers.add(new Offer(new Prototype(own.scheme(), types, own.result()), types, null));
      }
    }
    return offers;
  }

  /**
   * Whether the program has taken a name of the library for itself. A Cecil {@code method
   * square(n:int)} joins the library's function, and hides its general method. It then stands in
   * for that method's signature too, which it never meant to implement. What every object answers
   * in its own way, such as {@code =}, stays a promise.
   */
  public static boolean isReplaced(Signature signature) {
    Declaration declaration = signature.declaration();
    if (!declaration.isLibrary() || declaration.methods().size() != 1) {
      return false;
    }
    Method own = declaration.methods().getFirst();
    Collection<Method> seen = signature.function().methods(false);
    boolean isUniversal =
        !signature.formals().isEmpty()
            && signature.formals().getFirst().type() instanceof TypeExpr.Named first
            && first.reference().name().text().equals("any")
            && seen.stream().anyMatch(Method::isLibrary);
    return !isUniversal
        && seen.stream()
            .filter(
                method -> !method.isLibrary() && method.specializers().equals(own.specializers()))
            .anyMatch(method -> hasSignature(method) || untypedFormals(method) != null);
  }

  private static boolean hasSignature(Method method) {
    return method.function().signatures().stream()
        .anyMatch(signature -> !signature.declaration().isLibrary());
  }

  /** The formals of a method that has no signature, and no types but its specializers. */
  private static @Nullable List<Formal> untypedFormals(Method method) {
    List<Formal> formals =
        switch (method.declaration().syntax()) {
          case Decl.Callable callable
              when callable.contribution() == Decl.Contribution.METHOD
                  && callable.result() == null ->
              callable.formals();
          case Decl.Field field
              when field.contribution() == Decl.Contribution.METHOD && field.type() == null ->
              List.of(field.formal());
          default -> null;
        };
    return formals != null
            && formals.stream().allMatch(each -> each.type() == null || each.specializer() != null)
        ? formals
        : null;
  }

  /** The types of the formals, with the specializer for each one that has nothing better. */
  public static List<Type> specializersOf(List<Formal> formals, Prototype prototype) {
    List<Type> types = new ArrayList<>(prototype.formals());
    for (int position = 0; position < formals.size(); position++) {
      Reference specializer = formals.get(position).specializer();
      if (types.get(position) == Type.Special.DYNAMIC && specializer != null) {
        types.set(position, prototype.scheme().reader().readClass(specializer));
      }
    }
    return types;
  }
}
