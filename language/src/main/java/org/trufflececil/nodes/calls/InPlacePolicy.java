package org.trufflececil.nodes.calls;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import org.trufflececil.nodes.GuestRoot;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Activation;

/** Decides which routines run in place. Sizes are counts of expressions. */
final class InPlacePolicy {
  private static final int SMALL = 12;
  private static final int SMALL_FOR_LIBRARY_OR_CLAUSE = 40;
  private static final int HIGHER_ORDER = 150;
  private static final int OWN_CLOSURE = 400;
  private static final int DEEPEST = 40;

  private InPlacePolicy() {}

  /**
   * Whether a site may take in a copy of a routine. If so, the copy is charged to the site's root.
   */
  static boolean allows(Node site, Routine routine, boolean passesClosure) {
    List<Routine> around = new ArrayList<>();
    for (Node node = site; node != null; node = node.getParent()) {
      if (node instanceof Activation activation) {
        around.add(activation.routine());
      }
    }
    return around.size() < DEEPEST
        && Interpreter.of(site).tooling().allowsInPlace(routine, enclosing(routine, around, 0) >= 0)
        && routine.size() <= limitFor(routine, passesClosure, around)
        && !isRecursive(routine, around)
        && ((GuestRoot) site.getRootNode()).spend(routine.size() + 1);
  }

  private static int limitFor(Routine routine, boolean passesClosure, List<Routine> around) {
    if (routine.kind() == Routine.Kind.CLOSURE && enclosing(routine, around, 0) >= 0) {
      return OWN_CLOSURE;
    }
    if (passesClosure) {
      return HIGHER_ORDER;
    }
    if (routine.kind() == Routine.Kind.CLAUSE || routine.scope().isLibrary()) {
      return SMALL_FOR_LIBRARY_OR_CLAUSE;
    }
    return walksStructure(routine, around) ? 0 : SMALL;
  }

  /**
   * Whether a method is called from another of its function, or a closure from its sibling. That is
   * how a tree is walked, and copies would multiply with each level.
   */
  private static boolean walksStructure(Routine routine, List<Routine> around) {
    for (Routine running : around) {
      if (running.kind() == routine.kind() && functionOf(running).equals(functionOf(routine))) {
        return true;
      }
    }
    return false;
  }

  private static String functionOf(Routine routine) {
    int specializers = routine.name().indexOf('(');
    return specializers < 0 ? routine.name() : routine.name().substring(0, specializers);
  }

  /**
   * Whether a routine is running already. Those that only carried a closure back to the routine
   * that wrote it do not count: a loop inside a loop is no recursion of {@code do}.
   */
  private static boolean isRecursive(Routine routine, List<Routine> around) {
    int index = Math.max(0, enclosing(routine, around, 0));
    while (index < around.size()) {
      Routine running = around.get(index);
      if (running == routine) {
        return true;
      }
      index = Math.max(index + 1, enclosing(running, around, index + 1));
    }
    return false;
  }

  /** The index of the innermost routine, from {@code start} on, that a closure is written in. */
  private static int enclosing(Routine closure, List<Routine> around, int start) {
    for (int index = start; index < around.size(); index++) {
      if (around.get(index).encloses(closure)) {
        return index;
      }
    }
    return -1;
  }
}
