package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.SignatureWarnings;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Method;

/** Turns what goes wrong for tuples into warnings, one for each mistake. */
final class Reports {
  private static final int MOST_EXAMPLES = 4;

  private final Consumer<Diagnostic> warnings;

  /** A field has two methods and two signatures, but it is one declaration to mend. */
  private final Set<List<Object>> reported = new HashSet<>();

  private final Set<Declaration> blamed = new HashSet<>();

  Reports(Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
  }

  boolean isBlamed(Method method) {
    return blamed.contains(method.declaration());
  }

  void blame(Method method, Diagnostic warning) {
    if (blamed.add(method.declaration())) {
      warnings.accept(warning);
    }
  }

  void incomplete(List<Call> gaps) {
    List<Call> causes = new ArrayList<>();
    for (Call gap : gaps) {
      if (causes.stream().noneMatch(cause -> followsFrom(gap, cause))) {
        causes.add(gap);
      }
    }
    byPlace(causes, Call::place, "incomplete").forEach(this::incomplete);
  }

  /** Whether the method that mends one gap would mend the other. */
  private static boolean followsFrom(Call gap, Call cause) {
    List<ClassDef> lower = gap.classes();
    List<ClassDef> upper = cause.classes();
    return IntStream.range(0, lower.size())
        .allMatch(
            index -> lower.get(index).descendsFrom(LookupFailures.publicClass(upper.get(index))));
  }

  private void incomplete(Span place, List<Call> gaps) {
    Call first = gaps.getFirst();
    Diagnostic warning = SignatureWarnings.incomplete(place, first.describe());
    for (String other : otherExamples(gaps)) {
      warning = SignatureWarnings.alsoMissing(warning, other);
    }
    warning = DispatchErrors.addMethod(withSignature(warning, first), first.remedy());
    List<Cases.Answer> answers = first.outcome().answers();
    if (!answers.isEmpty()) {
      ClassDef whole = first.classes().get(answers.getLast().position());
      warning = SignatureWarnings.declareCover(warning, LookupFailures.publicName(whole));
    }
    warnings.accept(warning);
  }

  void inconsistent(List<Call> ties) {
    byPlace(ties, Reports::placeOfTie, "inconsistent").forEach(this::inconsistent);
  }

  /** Under a signature of the library, the program's latest method is to blame, if it has one. */
  private static Span placeOfTie(Call tie) {
    Method latest = ((Plan.Ambiguous) tie.outcome().plan()).methods().getLast();
    return tie.domain().signature.declaration().isLibrary() && !latest.isLibrary()
        ? latest.declaration().heading()
        : tie.place();
  }

  private void inconsistent(Span place, List<Call> ties) {
    Call first = ties.getFirst();
    List<Method> methods = ((Plan.Ambiguous) first.outcome().plan()).methods();
    Diagnostic warning = SignatureWarnings.inconsistent(place, first.describe());
    for (Method method : methods) {
      warning = DispatchErrors.applies(warning, method.declaration().heading(), method.toString());
    }
    for (String other : otherExamples(ties)) {
      warning = SignatureWarnings.alsoAmbiguous(warning, other);
    }
    warning =
        LookupFailures.withRemedy(
            withSignature(warning, first), first.name(), methods, first.classes());
    for (int index = 0; index < first.tuple().length; index++) {
      int position = index;
      List<String> predicates =
          methods.stream()
              .map(method -> method.specializers().get(position))
              .filter(ClassDef::isPredicate)
              .map(ClassDef::name)
              .distinct()
              .toList();
      if (predicates.size() > 1) {
        warning = SignatureWarnings.declareDisjoint(warning, predicates);
      }
    }
    warnings.accept(warning);
  }

  void nonconforming(Method method, Call call, Conformance.Fault fault) {
    Declaration signature = call.domain().signature.declaration();
    boolean isInherited = method.isLibrary() && (!signature.isLibrary() || call.culprit() >= 0);
    Span heading = method.declaration().heading();
    Diagnostic warning =
        SignatureWarnings.doesNotConform(isInherited ? call.place() : heading, reasonFor(fault));
    warning =
        SignatureWarnings.chosenFor(
            SignatureWarnings.promisedBy(
                warning, signature.isLibrary() ? null : signature.heading(), signatureOf(call)),
            isInherited ? heading : null,
            method.toString(),
            call.describe());
    if (fault instanceof Conformance.Fault.Formal formal
        && !method.isSpecializedAt(formal.position())) {
      String offered = TypePrinter.print(formal.offered());
      warning =
          offered.equals(TypePrinter.print(formal.declared()))
              ? SignatureWarnings.seenThroughVariance(warning, offered)
              : SignatureWarnings.widenFormal(warning, formal.position(), offered);
    } else if (fault instanceof Conformance.Fault.Result result) {
      String promised = TypePrinter.print(result.promised());
      if (promised.equals(TypePrinter.print(result.declared()))) {
        warning = SignatureWarnings.otherVariables(warning, promised);
      } else if (call.remedy().equals(method.toString())) {
        warning = SignatureWarnings.declareResult(warning, promised);
      } else {
        warning = SignatureWarnings.overrideWith(warning, call.remedy(), promised);
      }
    }
    blame(method, warning);
  }

  private static String reasonFor(Conformance.Fault fault) {
    return switch (fault) {
      case Conformance.Fault.Formal formal ->
          SignatureWarnings.narrowFormal(
              formal.position(),
              TypePrinter.print(formal.declared()),
              TypePrinter.print(formal.offered()));
      case Conformance.Fault.Result result ->
          SignatureWarnings.wideResult(
              TypePrinter.print(result.declared()), TypePrinter.print(result.promised()));
      case Conformance.Fault.Constraint constraint ->
          SignatureWarnings.unmetConstraint(TypePrinter.print(constraint.unmet()));
    };
  }

  private Map<Span, List<Call>> byPlace(List<Call> calls, Function<Call, Span> place, String kind) {
    Map<Span, List<Call>> groups = new LinkedHashMap<>();
    for (Call call : calls) {
      groups.computeIfAbsent(place.apply(call), unused -> new ArrayList<>()).add(call);
    }
    groups
        .entrySet()
        .removeIf(
            group ->
                !reported.add(
                    List.of(
                        kind,
                        group.getKey(),
                        group.getValue().getFirst().domain().signature.declaration())));
    return groups;
  }

  private static List<String> otherExamples(List<Call> calls) {
    return calls.stream().map(Call::describe).distinct().skip(1).limit(MOST_EXAMPLES).toList();
  }

  /** The library's signature is spelt out, since the warning does not stand at it. */
  private static Diagnostic withSignature(Diagnostic warning, Call call) {
    return call.domain().signature.declaration().isLibrary()
        ? SignatureWarnings.promisedBy(warning, null, signatureOf(call))
        : warning;
  }

  private static String signatureOf(Call call) {
    return TypePrinter.print(call.name(), call.domain().prototype);
  }
}
