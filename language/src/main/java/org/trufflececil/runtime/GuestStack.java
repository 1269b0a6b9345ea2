package org.trufflececil.runtime;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.ReportRenderer;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.StackLine;
import org.trufflececil.program.code.Routine;

/**
 * The stack of an error as its user thinks of it: their own methods, innermost first. It is the
 * same whether or not control structures were inlined and methods ran in place.
 */
public final class GuestStack {
  private final List<StackLine> lines = new ArrayList<>();

  /** The closure that was last seen, whose line stands for the routines around it as well. */
  private @Nullable Routine closure;

  private boolean hasMethod;

  /** The routine of the first line. */
  private @Nullable Routine innermost;

  private GuestStack(Throwable error) {
    List<TruffleStackTraceElement> elements = TruffleStackTrace.getStackTrace(error);
    for (TruffleStackTraceElement element :
        elements == null ? List.<TruffleStackTraceElement>of() : elements) {
      forEachActivation(element.getLocation(), this::add);
    }
  }

  /** The text of an error's report. It points at the user's code, also if the library failed. */
  public static String report(Throwable error, Diagnostic diagnostic, boolean colour) {
    GuestStack stack = new GuestStack(error);
    return ReportRenderer.render(
        diagnostic.at(stack.placeOf(diagnostic)),
        stack.hasMethod ? stack.lines : List.of(),
        colour);
  }

  /** Adds to a diagnostic which of the library's functions the user's code was calling. */
  static Diagnostic withLibraryCall(Throwable error, Diagnostic diagnostic) {
    GuestStack stack = new GuestStack(error);
    return stack.innermost == null
        ? diagnostic
        : LibraryCall.explain(diagnostic, stack.innermost, stack.lines.get(0).span());
  }

  static @Nullable Span placeOf(Throwable error, Diagnostic diagnostic) {
    return new GuestStack(error).placeOf(diagnostic);
  }

  private @Nullable Span placeOf(Diagnostic diagnostic) {
    Span own = diagnostic.span();
    if (own != null && !own.source().isInternal()) {
      return own;
    }
    return lines.isEmpty() ? null : lines.get(0).span();
  }

  /**
   * Visits the routines that run around a node in its frame, each with its place, innermost first.
   */
  public static void forEachActivation(@Nullable Node location, BiConsumer<Routine, Span> visitor) {
    Span place = null;
    for (Node node = location; node != null; node = node.getParent()) {
      if (place == null && node instanceof Located located) {
        place = located.span();
      }
      if (node instanceof Activation activation && place != null) {
        visitor.accept(activation.routine(), place);
        place = null;
      }
    }
  }

  private void add(Routine routine, Span place) {
    if (place.source().isInternal()) {
      return;
    }
    if (innermost == null) {
      innermost = routine;
    }
    if (closure == null || !routine.encloses(closure)) {
      lines.add(new StackLine(routine.name(), place));
    }
    hasMethod |= lines.size() > 1 || !routine.name().equals(Routine.TOP_LEVEL);
    closure = routine.kind() == Routine.Kind.CLOSURE ? routine : null;
  }
}
