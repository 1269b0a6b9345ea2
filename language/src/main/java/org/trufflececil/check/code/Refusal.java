package org.trufflececil.check.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Offer;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.lookup.NotUnderstood;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Method;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.program.Signature;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Term;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;

/** Explains why no signature licenses a send. */
record Refusal(Site site, Term.Send send, Message message) {
  private static final int MOST_SIGNATURES_SHOWN = 3;

  /** A signature, and the first of its goals that fails; -1 if it is merely hidden. */
  private record Miss(Offer offer, List<Requirement> goals, int failed) {
    int progress() {
      return failed < 0 ? Integer.MAX_VALUE : failed;
    }

    boolean isLibrary() {
      return offer.prototype().scheme().reader().scope().isLibrary();
    }
  }

  Diagnostic explain() {
    Diagnostic warning = TypeWarnings.mayNotBeUnderstood(send.span(), TypePrinter.print(message));
    Name name = send.function().name();
    Key key = message.callee().key();
    List<Offers.Function> functions = site.survey().system.offers().of(message.callee());
    NameAdvice advice = new NameAdvice(site.scope(), name, key, GenericFunction.class);
    if (advice.isInaccessible() || (functions.isEmpty() && !name.modules().isEmpty())) {
      return DispatchErrors.because(warning, advice.explain("function", List.of()));
    }
    List<ClassDef> classes = message.arguments().stream().map(site::classOf).toList();
    Diagnostic atRunTime =
        new NotUnderstood(site.scope(), name, key, classes)
            .explain(send.span(), functions.isEmpty() ? closureNames() : List.of());
    if (functions.isEmpty()) {
      return new Diagnostic(
          warning.severity(), send.span(), warning.message(), atRunTime.notes(), atRunTime.helps());
    }
    warning = withSignatures(warning, functions);
    if (message.callee().lookup().plan(classes) instanceof Plan.Run run
        && lacksSignature(run.method())) {
      Method method = run.method();
      return TypeWarnings.methodWithoutSignature(
          warning, method.declaration().heading(), method.toString());
    }
    boolean isClosureCalled = !classes.isEmpty() && classes.getFirst().name().equals("closure");
    for (String help : isClosureCalled ? List.<String>of() : atRunTime.helps()) {
      warning = warning.help(help);
    }
    return warning;
  }

  private boolean lacksSignature(Method method) {
    return !method.isLibrary()
        && method.declaration().syntax() instanceof Decl.Callable callable
        && callable.contribution() == Decl.Contribution.METHOD
        && site.prover()
                .resultOf(site.schemes().of(method), message.typeArguments(), message.arguments())
            != null;
  }

  /** Shows the signatures that came nearest, the program's own before the library's. */
  private Diagnostic withSignatures(Diagnostic bare, List<Offers.Function> functions) {
    List<Miss> misses = new ArrayList<>();
    for (Offers.Function function : functions) {
      for (Offer offer : function.offers()) {
        Prototype prototype = offer.prototype();
        List<Requirement> goals =
            prototype.taking(
                message.arguments(), prototype.scheme().instantiate(message.typeArguments()));
        misses.add(new Miss(offer, goals, site.prover().firstFailure(goals)));
      }
    }
    misses.sort(
        Comparator.comparing(Miss::isLibrary)
            .thenComparing(Comparator.comparingInt(Miss::progress).reversed()));
    Diagnostic warning = bare;
    for (Miss miss : misses.subList(0, Math.min(misses.size(), MOST_SIGNATURES_SHOWN))) {
      warning = withMiss(warning, miss, miss == misses.getFirst());
    }
    return misses.size() > MOST_SIGNATURES_SHOWN
        ? TypeWarnings.moreSignatures(warning, misses.size() - MOST_SIGNATURES_SHOWN)
        : warning;
  }

  private Diagnostic withMiss(Diagnostic warning, Miss miss, boolean isNearest) {
    Prototype prototype = miss.offer().prototype();
    Signature signature = miss.offer().signature();
    Span declared =
        signature == null || miss.isLibrary() ? null : signature.declaration().heading();
    String text = TypePrinter.print(message.callee().key().text(), prototype);
    int failed = miss.failed();
    int arity = message.arguments().size();
    if (failed < 0) {
      String module = prototype.scheme().reader().scope().path();
      return TypeWarnings.signatureRefuses(warning, declared, text, TypeWarnings.hiddenIn(module));
    }
    if (failed >= arity) {
      Requirement unmet = known(miss, miss.goals().get(failed));
      return TypeWarnings.signatureRefuses(
          warning, declared, text, TypeWarnings.constraintFails(TypePrinter.print(unmet)));
    }
    Requirement.Subtype goal = (Requirement.Subtype) miss.goals().get(failed);
    Type expected = known(miss, goal.sup());
    String reason =
        TypeWarnings.argumentIsNoSubtype(
            failed, TypePrinter.print(goal.sub()), TypePrinter.print(expected));
    Diagnostic noted = TypeWarnings.signatureRefuses(warning, declared, text, reason);
    return isNearest ? new Mismatches(site).withCause(noted, goal.sub(), expected) : noted;
  }

  private Requirement known(Miss miss, Requirement goal) {
    return goal.replace(part -> known(miss, part));
  }

  /** A type with its unknowns as the goals before the failure have decided them. */
  private Type known(Miss miss, Type type) {
    List<Requirement> proved = miss.goals().subList(0, miss.failed());
    return Types.replace(
        type,
        part -> {
          Type smallest = site.prover().infer(proved, part);
          if (smallest != null && smallest != Type.Special.NONE) {
            return smallest;
          }
          // Where a closure takes it in, an unknown is made as large as it can be.
          Type taker =
              site.prover().infer(proved, new Type.Closure(List.of(part), Type.Special.VOID));
          return taker instanceof Type.Closure closure
                  && closure.arguments().getFirst() != Type.Special.ANY
              ? closure.arguments().getFirst()
              : part;
        });
  }

  /** The variables that a send of this name might have been meant to call. */
  private List<String> closureNames() {
    return site.survey().locals.entrySet().stream()
        .filter(entry -> entry.getValue().type() instanceof Type.Closure)
        .map(Map.Entry::getKey)
        .filter(local -> local.name().equals(send.function().name().text()))
        .map(Local::name)
        .toList();
  }
}
