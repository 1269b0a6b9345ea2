package org.trufflececil.check.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Hierarchy;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Offer;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Scheme;
import org.trufflececil.check.types.Substitution;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.TypeReader;
import org.trufflececil.check.types.Types;

/** Finds the signatures that license a message, and the result that they promise together. */
record Licensing(Search search) {
  /**
   * What one function promises.
   *
   * @param results those of the signatures that surely speak of these arguments
   * @param possible those of all that take them
   */
  private record Promises(Offers.Function function, List<Type> results, List<Type> possible) {}

  Licence license(Message message) {
    List<Type> assumed = new ArrayList<>();
    for (Prototype constraint : assumedFor(message)) {
      Type result = resultOf(constraint, message);
      if (result != null) {
        assumed.add(result);
      }
    }
    List<Promises> takers = new ArrayList<>();
    for (Offers.Function function : prover().system().offers().of(message.callee())) {
      Promises promises = promisesOf(function, message);
      if (!promises.possible().isEmpty()) {
        takers.add(promises);
      }
    }
    if (takers.isEmpty() && assumed.isEmpty()) {
      return new Licence.Refused();
    }
    if (message.arguments().contains(Type.Special.DYNAMIC)) {
      // Signatures for unrelated classes all take a dynamic argument, so they cannot all be in
      // force.
      Set<Type> possible = new HashSet<>(assumed);
      takers.forEach(taker -> possible.addAll(taker.possible()));
      return granted(possible.size() == 1 ? List.copyOf(possible) : List.of(), null);
    }
    takers.removeIf(taker -> taker.results().isEmpty());
    if (takers.isEmpty()) {
      return granted(assumed, null);
    }
    int nearest = takers.getFirst().function().sighting().distance();
    takers.removeIf(taker -> taker.function().sighting().distance() > nearest);
    if (takers.size() == 1) {
      Promises chosen = takers.getFirst();
      return granted(
          Types.concat(assumed, chosen.results()), assumed.isEmpty() ? chosen.function() : null);
    }
    return assumed.isEmpty() && !message.arguments().contains(Type.Special.NONE)
        ? new Licence.Tied(takers.stream().map(taker -> taker.function().sighting()).toList())
        : granted(assumed, null);
  }

  /** The result of a signature constraint's message, or null if it is not licensed. */
  @Nullable Type resultOfConstraint(Message message) {
    List<Type> arguments = message.arguments();
    boolean isVacuous =
        !arguments.isEmpty()
            && arguments.stream()
                .allMatch(type -> type == Type.Special.NONE || type == Type.Special.DYNAMIC);
    if (isVacuous) {
      return Types.union(arguments);
    }
    return license(message) instanceof Licence.Granted granted ? granted.result() : null;
  }

  /** One way for each signature. The later ones come first, being the more specific as a rule. */
  List<List<Requirement>> ways(Requirement.Send send) {
    Message message = send.message();
    List<Prototype> prototypes = assumedFor(message);
    for (Offers.Function function : prover().system().offers().of(message.callee())) {
      for (Offer offer : function.offers().reversed()) {
        if (mayTake(offer, message)) {
          prototypes.add(offer.prototype());
        }
      }
    }
    List<List<Requirement>> ways = new ArrayList<>();
    for (Prototype prototype : prototypes) {
      Substitution instance = prototype.scheme().instantiate(message.typeArguments());
      List<Requirement> way = prototype.taking(message.arguments(), instance);
      way.add(new Requirement.Subtype(instance.apply(prototype.result()), send.result()));
      ways.add(way);
    }
    return ways;
  }

  /** The result that one signature or method gives, or null if it does not take the arguments. */
  @Nullable Type resultOf(Prototype prototype, List<Type> typeArguments, List<Type> arguments) {
    Search attempt = search.aside();
    Substitution instance = prototype.scheme().instantiate(typeArguments);
    return attempt.prove(prototype.taking(arguments, instance))
        ? Solution.best(attempt, instance.apply(prototype.result()))
        : null;
  }

  private @Nullable Type resultOf(Prototype prototype, Message message) {
    return resultOf(prototype, message.typeArguments(), message.arguments());
  }

  private Promises promisesOf(Offers.Function function, Message message) {
    Promises promises = new Promises(function, new ArrayList<>(), new ArrayList<>());
    for (Offer offer : function.offers()) {
      Prototype declared = offer.prototype();
      Type result = mayTake(offer, message) ? resultOf(declared, message) : null;
      if (result != null) {
        promises.possible().add(result);
        Type sure =
            offer.specializers().equals(declared.formals())
                ? result
                : resultOf(
                    new Prototype(declared.scheme(), offer.specializers(), declared.result()),
                    message);
        if (sure != null) {
          promises.results().add(sure);
        }
      }
    }
    return promises;
  }

  /** Rules out most signatures by their classes alone, which matters among thousands. */
  private boolean mayTake(Offer offer, Message message) {
    Hierarchy hierarchy = prover().system().hierarchy();
    for (int position = 0; position < message.arguments().size(); position++) {
      if (message.arguments().get(position) instanceof Type.Named actual
          && offer.prototype().formals().get(position) instanceof Type.Named formal
          && !hierarchy.mayLeadTo(actual.definition(), formal.definition())
          && prover().assumptions().above(actual).isEmpty()) {
        return false;
      }
    }
    return offer.isVisibleFrom(prover().viewer());
  }

  private List<Prototype> assumedFor(Message message) {
    List<Prototype> prototypes = new ArrayList<>();
    for (Requirement.Send assumed : prover().assumptions().signaturesFor(message)) {
      List<Type.Variable> explicit = new ArrayList<>();
      List<Requirement> same = new ArrayList<>();
      for (Type typeArgument : assumed.message().typeArguments()) {
        explicit.add(new Type.Variable(TypePrinter.print(typeArgument)));
        same.add(new Requirement.Subtype(explicit.getLast(), typeArgument));
        same.add(new Requirement.Subtype(typeArgument, explicit.getLast()));
      }
      TypeReader reader = prover().system().schemes().readerIn(message.callee().scope());
      Scheme scheme = new Scheme(reader, explicit, explicit, same, List.of());
      prototypes.add(new Prototype(scheme, assumed.message().arguments(), assumed.result()));
    }
    return prototypes;
  }

  private Licence granted(List<Type> results, Offers.@Nullable Function function) {
    return new Licence.Granted(
        results.isEmpty() ? Type.Special.DYNAMIC : prover().glb(results), function);
  }

  private Prover prover() {
    return search.prover;
  }
}
