package org.trufflececil.check.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.check.types.Message;
import org.trufflececil.check.types.Requirement;
import org.trufflececil.check.types.Type;
import org.trufflececil.check.types.Types;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.TypeWarnings;

/**
 * One attempt to prove some goals together, by backtracking over their ways. Subtype goals go
 * first, since they tell the signature goals what their arguments are.
 */
final class Search {
  /** The steps that a question may still take, shared with the searches that it starts. */
  static final class Budget {
    private int steps = Limits.PROOF_STEPS;
  }

  /** The subtype goals that are left, as a list that alternatives can share. */
  private record Agenda(Goal goal, @Nullable Agenda rest) {}

  final Prover prover;
  final Bounds bounds = new Bounds();

  private final Budget budget;
  private final SubtypeRules rules;
  private final @Nullable Goal purpose;

  Search(Prover prover) {
    this(prover, new Budget(), null);
  }

  private Search(Prover prover, Budget budget, @Nullable Goal purpose) {
    this.prover = prover;
    this.budget = budget;
    this.purpose = purpose;
    this.rules = new SubtypeRules(prover, bounds);
  }

  /** A search with unknowns of its own, for the sake of the same goal. */
  Search aside() {
    return new Search(prover, budget, purpose);
  }

  /** Whether all hold. If so, the bounds say how; if not, they are as before. */
  boolean prove(List<Requirement> requirements) {
    return attempt(requirements, purpose, null, List.of());
  }

  private boolean attempt(
      List<Requirement> way, @Nullable Goal parent, @Nullable Agenda rest, List<Goal> sends) {
    int mark = bounds.mark();
    List<Goal> pending = new ArrayList<>(sends);
    if (solve(schedule(way, parent, rest, pending), pending)) {
      return true;
    }
    bounds.undoTo(mark);
    return false;
  }

  private static @Nullable Agenda schedule(
      List<Requirement> way, @Nullable Goal parent, @Nullable Agenda rest, List<Goal> sends) {
    Agenda agenda = rest;
    for (Requirement requirement : way.reversed()) {
      Goal goal = Goal.of(requirement, parent);
      if (requirement instanceof Requirement.Send) {
        sends.addFirst(goal);
      } else {
        agenda = new Agenda(goal, agenda);
      }
    }
    return agenda;
  }

  private boolean solve(@Nullable Agenda start, List<Goal> sends) {
    Agenda agenda = start;
    while (agenda != null) {
      Goal goal = agenda.goal();
      spend(goal);
      Requirement.Subtype subtype = (Requirement.Subtype) goal.requirement();
      List<List<Requirement>> ways = rules.ways(goal, subtype.sub(), subtype.sup());
      agenda = agenda.rest();
      if (ways.size() == 1 && ways.getFirst().isEmpty()) {
        continue;
      }
      if (Types.isKnown(subtype.sub()) && Types.isKnown(subtype.sup())) {
        // How it holds cannot matter to the other goals, so there is no coming back to it.
        if (!attemptAny(ways, goal, null, List.of())) {
          return false;
        }
      } else if (ways.size() == 1) {
        agenda = schedule(ways.getFirst(), goal, agenda, sends);
      } else {
        return attemptAny(ways, goal, agenda, sends);
      }
    }
    return sends.isEmpty() || solveSend(sends);
  }

  private boolean attemptAny(
      List<List<Requirement>> ways, Goal goal, @Nullable Agenda rest, List<Goal> sends) {
    for (List<Requirement> way : ways) {
      if (attempt(way, goal, rest, sends)) {
        return true;
      }
    }
    return false;
  }

  /**
   * First takes the arguments to be as small as they can be, which gives the most precise result.
   * If the other goals cannot live with that, each signature in turn decides what they are.
   */
  private boolean solveSend(List<Goal> sends) {
    Goal goal =
        sends.stream().filter(this::hasBoundedArguments).findFirst().orElse(sends.getFirst());
    List<Goal> others = new ArrayList<>(sends);
    others.removeIf(other -> other == goal);
    spend(goal);
    Requirement.Send send = (Requirement.Send) goal.requirement();
    List<Requirement> way = new ArrayList<>();
    Solution solution = new Solution(this);
    Message smallest = send.message().replace(part -> solution.fix(part, way));
    Goal question = Goal.of(new Requirement.Send(smallest, Type.Special.VOID), goal.parent());
    if (question.isCircular()) {
      return false;
    }
    Licensing licensing = new Licensing(new Search(prover, budget, question));
    Type result = licensing.resultOfConstraint(smallest);
    if (result == null && way.isEmpty()) {
      return false;
    }
    if (result != null) {
      way.add(new Requirement.Subtype(result, send.result()));
      if (attempt(way, question, null, others)) {
        return true;
      }
    }
    return attemptAny(licensing.ways(send), question, null, others);
  }

  private boolean hasBoundedArguments(Goal goal) {
    return ((Requirement.Send) goal.requirement())
        .message().arguments().stream()
            .noneMatch(
                argument ->
                    Types.mentions(
                        argument,
                        part -> part instanceof Type.Unknown && bounds.lowerOf(part).isEmpty()));
  }

  private void spend(Goal goal) {
    if (--budget.steps < 0) {
      throw new GaveUp(TypeWarnings.proofTooLong(goal.describeRoot()));
    }
  }
}
