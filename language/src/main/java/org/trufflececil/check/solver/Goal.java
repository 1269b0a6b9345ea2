package org.trufflececil.check.solver;

import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.TypePrinter;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.TypeWarnings;

/**
 * Something to prove.
 *
 * @param parent the goal that it serves
 */
record Goal(Requirement requirement, @Nullable Goal parent, int depth) {
  static Goal of(Requirement requirement, @Nullable Goal parent) {
    Goal goal = new Goal(requirement, parent, parent == null ? 0 : parent.depth + 1);
    if (goal.depth > Limits.PROOF_DEPTH) {
      throw new GaveUp(TypeWarnings.proofTooDeep(goal.describeRoot()));
    }
    for (Type type : requirement.types()) {
      if (Types.isTooLarge(type)) {
        throw new GaveUp(TypeWarnings.typeTooLarge(null));
      }
    }
    return goal;
  }

  /** Whether proving it would rest on itself. */
  boolean isCircular() {
    for (Goal above = parent; above != null; above = above.parent) {
      if (above.requirement.equals(requirement)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether it is circular only in that its own proof gave an unknown a new bound, as {@code num <=
   * ordered[T]} makes {@code num} a bound of {@code T}. That proof will settle it.
   */
  boolean isEcho() {
    if (!requirement.mentions(Type.Unknown.class::isInstance)) {
      return false;
    }
    for (Goal above = parent; above != null; above = above.parent) {
      if (above.requirement.equals(requirement)) {
        break;
      }
      if (above.requirement.types().stream().anyMatch(Type.Unknown.class::isInstance)) {
        return true;
      }
    }
    return false;
  }

  String describeRoot() {
    if (parent != null) {
      return parent.describeRoot();
    }
    return requirement instanceof Requirement.Send send
        ? TypePrinter.print(send.message())
        : TypePrinter.print(requirement);
  }
}
