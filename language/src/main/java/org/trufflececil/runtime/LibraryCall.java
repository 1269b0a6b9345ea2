package org.trufflececil.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.LibraryErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Names;
import org.trufflececil.program.Signature;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;

/**
 * Ties a failure deep in the library to the function that the user called. That is found in the
 * user's code, not on the stack, where an inlined control structure leaves no trace.
 */
final class LibraryCall {
  private static final int MOST_SIGNATURES_SHOWN = 2;

  private LibraryCall() {}

  static Diagnostic explain(Diagnostic error, Routine caller, Span place) {
    Term.Send send = sendAt(caller.body(), place);
    if (send == null) {
      return error;
    }
    Key key = Key.function(send.function(), send.arguments().size());
    List<String> signatures =
        Names.visible(send.scope(), send.function().name(), key, GenericFunction.class).stream()
            .flatMap(sighting -> ((GenericFunction) sighting.entity()).signatures().stream())
            .filter(signature -> signature.declaration().isLibrary())
            .map(LibraryCall::describe)
            .toList();
    if (signatures.isEmpty()) {
      return error;
    }
    return LibraryErrors.aroseInside(
        error, signatures.size() <= MOST_SIGNATURES_SHOWN ? signatures : List.of(key.text()));
  }

  private static String describe(Signature signature) {
    return signature.formals().stream()
        .map(formal -> formal.span().text())
        .collect(Collectors.joining(", ", signature.function().name() + "(", ")"));
  }

  private static Term.@Nullable Send sendAt(Term body, Span place) {
    Deque<Term> unvisited = new ArrayDeque<>(List.of(body));
    while (!unvisited.isEmpty()) {
      Term term = unvisited.pop();
      if (term instanceof Term.Send send && send.span().equals(place)) {
        return send;
      }
      unvisited.addAll(partsOf(term));
    }
    return null;
  }

  private static List<Term> partsOf(Term term) {
    return switch (term) {
      case Term.Send send -> send.arguments();
      case Term.Resend resend -> resend.arguments();
      case Term.Sequence sequence -> sequence.terms();
      case Term.MakeVector vector -> vector.elements();
      case Term.MakeClosure closure -> List.of(closure.routine().body());
      case Term.BindLocal binding -> List.of(binding.value());
      case Term.WriteLocal assignment -> List.of(assignment.value());
      case Term.WriteGlobal assignment -> List.of(assignment.value());
      case Term.InitializeGlobal binding -> List.of(binding.value());
      case Term.Return exit -> List.of(exit.value());
      case Term.New object -> valuesOf(object.initializers());
      case Term.InitializeObject object -> valuesOf(object.initializers());
      default -> List.of();
    };
  }

  private static List<Term> valuesOf(List<Term.Initializer> initializers) {
    return initializers.stream().map(Term.Initializer::value).toList();
  }
}
