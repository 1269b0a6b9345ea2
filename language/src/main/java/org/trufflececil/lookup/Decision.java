package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.ErasedType;
import org.trufflececil.program.Method;

/** One step of a lookup: settles it from the facts, or names the condition that it needs next. */
record Decision(List<Candidate> candidates, List<ClassDef> classes, Facts facts) {
  Decision given(Condition condition, boolean holds) {
    return new Decision(candidates, classes, facts.with(condition, holds));
  }

  Plan plan() {
    return candidates.size() == 1 ? chooseMethod(candidates.get(0)) : chooseFunction();
  }

  /** The nearest function that takes the arguments, or else the library's (D 5.8). */
  private Plan chooseFunction() {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (!kept.isEmpty() && candidate.sighting().distance() > kept.get(0).sighting().distance()) {
        break;
      }
      Verdict verdict = takesArguments(candidate);
      if (verdict instanceof Condition condition) {
        return new Plan.Test(condition, this);
      }
      if (verdict == Verdict.Known.YES) {
        kept.add(candidate);
      }
    }
    if (kept.size() > 1) {
      return new Plan.AmbiguousReference(kept.stream().map(Candidate::sighting).toList());
    }
    if (kept.isEmpty()) {
      candidates.stream()
          .filter(candidate -> candidate.function().scope().isLibrary())
          .forEach(kept::add);
    }
    return kept.isEmpty() ? new Plan.NotUnderstood() : chooseMethod(kept.get(0));
  }

  private Verdict takesArguments(Candidate candidate) {
    Verdict verdict = Verdict.Known.NO;
    for (List<ErasedType> signature : candidate.signatures()) {
      verdict = verdict.or(facts.admits(signature));
    }
    for (Method method : candidate.methodsFor(classes)) {
      // A local method has no function of its own whose signature could speak for it.
      if (method.isSpecialized() || method.function() != candidate.function()) {
        verdict = verdict.or(facts.applies(method));
      }
    }
    return verdict;
  }

  private Plan chooseMethod(Candidate candidate) {
    List<Method> applicable = new ArrayList<>();
    List<Method> undecided = new ArrayList<>();
    for (Method method : candidate.methodsFor(classes)) {
      Verdict verdict = facts.applies(method);
      if (verdict != Verdict.Known.NO) {
        (verdict == Verdict.Known.YES ? applicable : undecided).add(method);
      }
    }
    List<Method> best = ForeignOrder.narrow(Specificity.mostSpecific(applicable), classes);
    undecided.removeIf(method -> Specificity.isOverridden(method, best));
    boolean couldChangeOutcome =
        best.size() <= 1 || undecided.stream().anyMatch(method -> overridesAll(method, best));
    if (!undecided.isEmpty() && couldChangeOutcome) {
      return new Plan.Test((Condition) facts.applies(Specificity.oneMostSpecific(undecided)), this);
    }
    for (Method method : best) {
      Condition promise = facts.unkeptPromise(method);
      if (promise != null) {
        return facts.isEvaluated(promise)
            ? new Plan.BrokenPromise(promise.position(), promise.predicate())
            : new Plan.Test(promise, this);
      }
    }
    if (best.size() > 1) {
      best.sort(Comparator.comparingInt(method -> method.declaration().ordinal()));
      return new Plan.Ambiguous(best);
    }
    return best.isEmpty() ? new Plan.NotUnderstood() : new Plan.Run(best.get(0));
  }

  private static boolean overridesAll(Method method, List<Method> others) {
    return others.stream().allMatch(other -> Specificity.overrides(method, other));
  }
}
