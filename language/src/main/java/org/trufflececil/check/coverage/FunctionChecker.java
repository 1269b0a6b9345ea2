package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.solver.GaveUp;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Offers;
import org.trufflececil.check.types.Prototype;
import org.trufflececil.check.types.Type;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Method;
import org.trufflececil.program.Scope;
import org.trufflececil.program.Signature;

/** Checks that one function's methods implement all its signatures (D 3.4.2). */
final class FunctionChecker {
  /** A signature that is this wrong has shown enough. */
  private static final int MOST_FAILURES = 1000;

  private final Coverage coverage;
  private final Specimens specimens;
  private final GenericFunction function;
  private final Lookup lookup;
  private final MethodTable table;
  private final boolean includesLibrary;
  private final boolean isExtendedByProgram;

  /** The signatures found incomplete: a later one does not report a gap of theirs again. */
  private final List<Domain> incomplete = new ArrayList<>();

  private final Set<List<Method>> ambiguities = new HashSet<>();

  FunctionChecker(Coverage coverage, GenericFunction function, boolean includesLibrary) {
    this.includesLibrary = includesLibrary;
    this.coverage = coverage;
    this.specimens = coverage.specimens;
    this.function = function;
    this.lookup = lookupOf(function);
    List<Method> methods = lookup.candidates().getFirst().methods();
    this.table = new MethodTable(specimens, methods, function.key().arity());
    this.isExtendedByProgram = methods.stream().anyMatch(method -> !method.isLibrary());
  }

  /** The methods of a Cecil body take part in lookup together with those around it. */
  private static Lookup lookupOf(GenericFunction function) {
    return function.scope().kind() == Scope.Kind.BODY
        ? new Message.Callee(function.scope(), false, List.of(), function.key()).lookup()
        : Lookup.of(function);
  }

  void check() {
    List<Signature> signatures = new ArrayList<>(function.signatures());
    signatures.removeIf(Offers::isReplaced);
    // A mistake is best shown at the signature that was written to be the interface.
    signatures.sort(
        Comparator.<Signature, Boolean>comparing(each -> each.declaration().isLibrary())
            .thenComparing(FunctionChecker::comesWithMethod)
            .thenComparingInt(each -> each.declaration().ordinal()));
    for (Signature signature : signatures) {
      Domain domain = new Domain(signature, specimens, coverage.prover);
      if (includesLibrary || !signature.declaration().isLibrary() || concernsProgram(domain)) {
        try {
          new SignatureCheck(domain).run();
        } catch (GaveUp limit) {
          coverage.warn(limit.at(signature.declaration().heading()));
        }
      }
    }
  }

  private static boolean comesWithMethod(Signature signature) {
    Declaration declaration = signature.declaration();
    return declaration != signature.function().declaration() && !declaration.methods().isEmpty();
  }

  private boolean concernsProgram(Domain domain) {
    return isExtendedByProgram
        || IntStream.range(0, domain.arity())
            .anyMatch(position -> domain.candidatesAt(position).intersects(specimens.ofProgram()));
  }

  private final class SignatureCheck {
    private final Domain domain;
    private final Conformance conformance;
    private final List<Call> gaps = new ArrayList<>();
    private final List<Call> ties = new ArrayList<>();

    /** Each method, with each specimen that it has been checked for at each position. */
    private final Set<List<Object>> conforming = new HashSet<>();

    private int failures;

    SignatureCheck(Domain domain) {
      this.domain = domain;
      this.conformance = new Conformance(domain, coverage.prover);
    }

    void run() {
      new TupleSearch(domain, table, specimens, coverage.cases, this::visit).run();
      if (!gaps.isEmpty()) {
        incomplete.add(domain);
      }
      coverage.reports.incomplete(gaps);
      coverage.reports.inconsistent(ties);
    }

    private boolean visit(TupleSearch.Tuple tuple) {
      List<ClassDef> classes =
          Call.classesOf(tuple.specimens(), specimens, function.scope().program());
      boolean isPromised = tuple.isPromised() && !isUntyped();
      for (Cases.Outcome outcome : coverage.cases.of(lookup.plan(classes), classes, domain.given)) {
        Call call = new Call(domain, specimens, tuple.specimens(), outcome);
        switch (outcome.plan()) {
          case Plan.Run run -> checkMethod(run.method(), call, tuple.peers());
          case Plan.Ambiguous tie when isPromised -> {
            failures++;
            if (ambiguities.add(tie.methods())) {
              ties.add(call);
            }
          }
          case Plan.NotUnderstood gap when isPromised -> addGaps(call, tuple.peers());
          default -> {}
        }
      }
      return failures < MOST_FAILURES;
    }

    private boolean isUntyped() {
      return domain.prototype.formals().stream().allMatch(Type.Special.DYNAMIC::equals)
          && (domain.arity() > 0 || domain.prototype.result() == Type.Special.DYNAMIC);
    }

    /** Every class that lacks a method is worth naming, though one stood for all. */
    private void addGaps(Call call, BitSet[] peers) {
      int position = Math.max(call.culprit(), 0);
      List<Call> calls = new ArrayList<>(List.of(call));
      if (domain.arity() > 0) {
        peers[position].stream()
            .skip(1)
            .limit(MOST_FAILURES)
            .mapToObj(peer -> call.with(position, peer))
            .filter(other -> domain.fit(other.tuple()) != null)
            .forEach(calls::add);
      }
      for (Call gap : calls) {
        failures++;
        if (incomplete.stream().noneMatch(earlier -> earlier.mayContain(gap.tuple()))) {
          gaps.add(gap);
        }
      }
    }

    private void checkMethod(Method method, Call call, BitSet[] peers) {
      boolean isSettled =
          !includesLibrary && method.isLibrary() && domain.signature.declaration().isLibrary();
      if (isSettled || method.declaration() == domain.signature.declaration()) {
        return;
      }
      if (conforming.add(List.of(method))) {
        checkConformance(method, call, peers);
      }
      // Lookup ignores type arguments, but what a method may assume depends on them.
      Prototype own = coverage.prover.system().schemes().of(method);
      for (int position = 0; position < domain.arity(); position++) {
        if (method.isSpecializedAt(position)
            && (domain.isGeneric(position) || !own.scheme().variables().isEmpty())) {
          for (int peer : peers[position].stream().toArray()) {
            Call other = call.with(position, peer);
            if (conforming.add(List.of(method, position, peer))) {
              checkConformance(method, other, peers);
            }
          }
        }
      }
    }

    private void checkConformance(Method method, Call call, BitSet[] peers) {
      Conformance.Fault fault =
          coverage.reports.isBlamed(method) ? null : conformance.check(method, call.tuple());
      if (fault != null) {
        coverage.reports.nonconforming(method, example(method, call, peers, fault), fault);
      }
    }

    /** The call with only the arguments that matter, one being such as a narrow formal refuses. */
    private Call example(Method method, Call call, BitSet[] peers, Conformance.Fault fault) {
      Call example = call;
      for (int position = 0; position < domain.arity(); position++) {
        if (method.isSpecializedAt(position)) {
          continue;
        }
        BitSet refused = new BitSet();
        if (fault instanceof Conformance.Fault.Formal formal && formal.position() == position) {
          refused.or(peers[position]);
          refused.andNot(specimens.conformingTo(formal.declared(), coverage.prover));
          if (!domain.isGeneric(position) && refused.intersects(specimens.ofProgram())) {
            refused.and(specimens.ofProgram());
          }
        }
        int at = position;
        int witness =
            refused.stream()
                .filter(each -> domain.fit(call.with(at, each).tuple()) != null)
                .findFirst()
                .orElse(Domain.OPEN);
        if (witness != Domain.OPEN || !isTested(call, position)) {
          example = example.with(position, witness);
        }
      }
      return example;
    }

    private static boolean isTested(Call call, int position) {
      return call.outcome().answers().stream().anyMatch(answer -> answer.position() == position);
    }
  }
}
