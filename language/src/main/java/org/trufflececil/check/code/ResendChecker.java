package org.trufflececil.check.code;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.solver.Prover;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.Method;
import org.trufflececil.program.code.Term;

/** Checks a resend against the methods that it can reach, rather than against signatures. */
record ResendChecker(Site site) {
  Type check(Term.Resend resend) {
    List<Type> arguments = resend.arguments().stream().map(new TermChecker(site)::typeOf).toList();
    return site.solve(resend.span(), () -> resultOf(resend, arguments));
  }

  private Type resultOf(Term.Resend resend, List<Type> arguments) {
    Method sender = resend.sender();
    List<Type> results = new ArrayList<>();
    Plan plan =
        site.survey()
            .resendLookups
            .computeIfAbsent(sender.function(), unused -> Lookup.around(sender))
            .planResendFrom(sender, resend.directions());
    for (Cases.Outcome outcome : site.survey().cases.of(plan, sender.specializers(), List.of())) {
      switch (outcome.plan()) {
        case Plan.Run run -> results.add(call(resend, run.method(), arguments));
        case Plan.Ambiguous tie -> {
          return site.warn(LookupFailures.ambiguousResend(resend.span(), sender, tie.methods()));
        }
        default -> {
          return site.warn(TypeWarnings.nothingToResendTo(resend.span(), sender.toString()));
        }
      }
    }
    return site.prover().lub(results);
  }

  private Type call(Term.Resend resend, Method target, List<Type> arguments) {
    Prototype prototype = site.hierarchy().withoutPredicates(site.schemes().of(target));
    List<Type> typeArguments =
        List.copyOf(site.schemes().of(resend.sender().declaration()).explicit());
    // The target need not be one that the sender could name.
    Prover prover = site.prover().seenFrom(null);
    Type result = prover.resultOf(prototype, typeArguments, arguments);
    if (result != null) {
      return result;
    }
    List<Requirement> goals =
        prototype.taking(arguments, prototype.scheme().instantiate(typeArguments));
    int failed = prover.firstFailure(goals);
    Span heading = target.declaration().heading();
    if (failed >= arguments.size()) {
      return site.warn(
          TypeWarnings.signatureRefuses(
              TypeWarnings.resendMayNotBeUnderstood(resend.span(), resend.sender().toString()),
              heading,
              target.toString(),
              TypeWarnings.constraintFails(TypePrinter.print(goals.get(failed)))));
    }
    String expected = TypePrinter.print(prototype.formals().get(failed));
    Diagnostic warning =
        TypeWarnings.notASubtype(
            resend.arguments().get(failed).span(),
            TypePrinter.print(arguments.get(failed)),
            expected);
    return site.warn(TypeWarnings.expectedHere(warning, heading, expected));
  }
}
