package org.trufflececil.check.code;

import java.util.List;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.Types;
import org.trufflececil.check.types.Variance;
import org.trufflececil.check.types.Visibility;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.TypeWarnings;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.code.Term;

/** Checks a value against the type that is expected of it, and explains a mismatch. */
record Mismatches(Site site) {
  void check(Term term, Type actual, Expectation expected) {
    Term value = lastOf(term);
    Span place = placeOf(term);
    site.verify(
        place,
        () -> {
          if (!site.prover().isSubtype(actual, expected.type())
              && !new Reinference(site).fits(value, expected.type())) {
            site.warn(explain(place, value, actual, expected));
          }
        });
  }

  private Diagnostic explain(Span place, Term value, Type actual, Expectation expected) {
    String wanted = TypePrinter.print(expected.type());
    Diagnostic warning = TypeWarnings.notASubtype(place, TypePrinter.print(actual), wanted);
    Span origin = expected.origin();
    if (origin != null && (origin.source() != place.source() || origin.line() != place.line())) {
      warning = TypeWarnings.expectedHere(warning, origin, wanted);
    }
    return value instanceof Term.VoidValue
        ? TypeWarnings.endsWithoutValue(warning)
        : withCause(warning, actual, expected.type());
  }

  /** Adds the reason, where it is one that the two types do not show. */
  Diagnostic withCause(Diagnostic warning, Type actual, Type expected) {
    for (Type type : List.of(actual, expected)) {
      if (type instanceof Type.Named named && Visibility.hides(type, site.prover().viewer())) {
        Declaration declaration = named.definition().declaration();
        return TypeWarnings.hiddenType(
            warning, declaration.heading(), named.definition().name(), declaration.scope().path());
      }
    }
    if (!Types.isKnown(expected)) {
      return warning;
    }
    if (site.prover().seenFrom(null).isSubtype(actual, expected)) {
      return TypeWarnings.hiddenSubtyping(warning);
    }
    boolean wouldVary =
        actual instanceof Type.Named one
            && expected instanceof Type.Named other
            && one.definition() == other.definition()
            && site.hierarchy().variancesOf(one.definition()).equals(List.of(Variance.INVARIANT))
            && site.prover().isSubtype(one.arguments().getFirst(), other.arguments().getFirst());
    return wouldVary
        ? TypeWarnings.invariant(warning, ((Type.Named) actual).definition().name())
        : warning;
  }

  /** The expression that gives a body its value. */
  static Term lastOf(Term term) {
    return term instanceof Term.Sequence body ? lastOf(body.terms().getLast()) : term;
  }

  /** A body that has no value is blamed on its last statement. */
  private static Span placeOf(Term term) {
    if (!(term instanceof Term.Sequence body)) {
      return term.span();
    }
    List<Term> terms = body.terms();
    boolean endsInStatement = terms.size() > 1 && terms.getLast() instanceof Term.VoidValue;
    return placeOf(terms.get(terms.size() - (endsInStatement ? 2 : 1)));
  }
}
