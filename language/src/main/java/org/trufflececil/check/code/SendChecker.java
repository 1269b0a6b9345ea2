package org.trufflececil.check.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.solver.Licence;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.Visibility;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Signature;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Reference;

/** Checks a send against the signatures in sight (D 3.4.1). */
record SendChecker(Site site) {
  private static final Set<String> COMPARISONS = Set.of("==", "!==", "=", "!=");

  Type check(Term.Send send) {
    Reference function = send.function();
    TypeValidator types = new TypeValidator(site);
    List<Type> typeArguments = function.typeArguments().stream().map(types::result).toList();
    List<Type> arguments = send.arguments().stream().map(new TermChecker(site)::typeOf).toList();
    if (comparesWithVoid(send, arguments)) {
      arguments = List.of(Type.Special.ANY, Type.Special.ANY);
    }
    Message message =
        new Message(
            Message.Callee.of(send.scope(), function, arguments.size()), typeArguments, arguments);
    return site.solve(send.span(), () -> resultOf(send, message));
  }

  /** To ask whether something is the object {@code void} is no slip, so it is allowed. */
  private static boolean comparesWithVoid(Term.Send send, List<Type> types) {
    return types.size() == 2
        && COMPARISONS.contains(send.function().name().text())
        && IntStream.range(0, 2)
            .anyMatch(
                position ->
                    types.get(position) == Type.Special.VOID
                        && send.arguments().get(position) instanceof Term.ReadGlobal);
  }

  /**
   * Signatures that are each about one predicate class license a send together, if they leave no
   * state of the arguments out. Gives null if they do not.
   */
  private @Nullable Type resultInEveryState(Message message) {
    List<ClassDef> classes = message.arguments().stream().map(site::classOf).toList();
    if (!(message.callee().lookup().plan(classes) instanceof Plan.Test plan)) {
      return null;
    }
    List<Type> results = new ArrayList<>();
    for (Cases.Outcome outcome : site.survey().cases.of(plan, classes, List.of())) {
      Type result =
          outcome.plan() instanceof Plan.Run run ? ownResult(run.method(), message) : null;
      if (result == null) {
        return null;
      }
      results.add(result);
    }
    return site.prover().lub(results);
  }

  private @Nullable Type ownResult(Method method, Message message) {
    for (Signature signature : method.function().signatures()) {
      if (signature.declaration() == method.declaration()
          && Visibility.allows(method.declaration(), signature.privacy(), site.prover().viewer())) {
        Prototype prototype = site.hierarchy().withoutPredicates(site.schemes().of(signature));
        return site.prover().resultOf(prototype, message.typeArguments(), message.arguments());
      }
    }
    return null;
  }

  private Type resultOf(Term.Send send, Message message) {
    return switch (site.prover().license(message)) {
      case Licence.Granted granted -> {
        site.survey().messages.put(send, message);
        Offers.Function chosen = granted.function();
        if (chosen != null && site.survey().system.offers().of(message.callee()).size() > 1) {
          site.survey().choices.add(new Survey.Choice(message, chosen, site.prover(), send.span()));
        }
        yield granted.result();
      }
      case Licence.Tied tied ->
          site.warn(
              NameAdvice.ambiguous(
                  TypeWarnings.mayBeAmbiguous(send.span(), TypePrinter.print(message)),
                  tied.functions()));
      case Licence.Refused refused -> {
        Type result = new Reinference(site).resultOf(message, send.arguments());
        result = result != null ? result : resultInEveryState(message);
        yield result != null ? result : site.warn(new Refusal(site, send, message).explain());
      }
    };
  }
}
