package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.diagnostics.NameErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.lookup.NotUnderstood;
import org.trufflececil.lookup.Plan;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;
import org.trufflececil.program.NameAdvice;
import org.trufflececil.runtime.Activation;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** Raises the error of a plan that runs no method. */
final class LookupFailureNode extends ActionNode {
  private final Selector selector;
  private final @Nullable Method sender;
  private final Plan plan;

  /** The last error, kept because a program may catch the same one many times. */
  private @Nullable Diagnostic explanation;

  private List<ClassDef> explained = List.of();

  LookupFailureNode(Selector selector, @Nullable Method sender, Plan plan) {
    this.selector = selector;
    this.sender = sender;
    this.plan = plan;
  }

  @Override
  public Object call(Object[] arguments) {
    throw error(arguments);
  }

  @TruffleBoundary
  private GuestError error(Object[] arguments) {
    List<ClassDef> classes =
        selector.interpreter().context().layouts().classesOf(arguments, selector.arity());
    if (explanation == null || !explained.equals(classes)) {
      // A selector serves many sites, so the place is left to the stack.
      explanation = explain(selector.name().span(), classes).at(null);
      explained = classes;
    }
    ErrorKind kind =
        switch (plan) {
          case Plan.Ambiguous ambiguous -> ErrorKind.MESSAGE_AMBIGUOUS;
          case Plan.AmbiguousReference ambiguous -> ErrorKind.AMBIGUOUS_REFERENCE;
          case Plan.BrokenPromise broken -> ErrorKind.BROKEN_PROMISE;
          default -> ErrorKind.MESSAGE_NOT_UNDERSTOOD;
        };
    GuestError error = GuestError.of(kind, explanation, this);
    return selector.scope().isLibrary() ? error.asMisuseOfLibrary() : error;
  }

  private Diagnostic explain(Span span, List<ClassDef> classes) {
    String name = selector.name().fullText();
    return switch (plan) {
      case Plan.Ambiguous ambiguous ->
          sender == null
              ? LookupFailures.ambiguous(span, name, ambiguous.methods(), classes)
              : LookupFailures.ambiguousResend(span, sender, ambiguous.methods());
      case Plan.AmbiguousReference ambiguous ->
          NameAdvice.ambiguous(
              NameErrors.ambiguous(span, LookupFailures.describe(name, classes)),
              ambiguous.functions());
      case Plan.BrokenPromise broken ->
          DispatchErrors.brokenPromise(
              span,
              classes.get(broken.position()).name(),
              broken.predicate().name(),
              broken.predicate().declaration().heading());
      default ->
          sender == null
              ? new NotUnderstood(selector.scope(), selector.name(), selector.key(), classes)
                  .explain(span, localNames())
              : DispatchErrors.nothingToResendTo(span, sender.toString());
    };
  }

  private List<String> localNames() {
    for (Node node = this; node != null; node = node.getParent()) {
      if (node instanceof Activation activation) {
        return activation.routine().variableNames();
      }
    }
    return List.of();
  }
}
