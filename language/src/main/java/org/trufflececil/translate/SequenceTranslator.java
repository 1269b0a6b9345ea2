package org.trufflececil.translate;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.control.FileStatementNode;
import org.trufflececil.nodes.control.SequenceNode;
import org.trufflececil.nodes.variables.EmptyCellNode;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;

/** Translates statements, and gives their variables slots. */
record SequenceTranslator(TermTranslator terms) {
  private static final int[] NO_SLOTS = {};

  /** Each early return nests the rest of its method one level deeper, so there is a limit. */
  private static final int MOST_EARLY_RETURNS = 32;

  ExpressionNode translate(Term.Sequence sequence, boolean isTail) {
    List<ExpressionNode> nodes = new ArrayList<>();
    int[] slots = new int[sequence.locals().size()];
    for (int index = 0; index < slots.length; index++) {
      LocalSlot slot = terms.frame.allocate(sequence.locals().get(index));
      slots[index] = slot.index;
      if (slot.local().isCapturedEarly()) {
        nodes.add(new EmptyCellNode(slot));
      }
    }
    addStatements(sequence.terms(), isTail, MOST_EARLY_RETURNS, nodes);
    Routine routine = terms.frame.routine();
    if (routine.kind() == Routine.Kind.FILE && routine.body() == sequence) {
      nodes.replaceAll(FileStatementNode::new);
    }
    return join(nodes, terms.frame.slotsToClear(slots));
  }

  private void addStatements(
      List<Term> statements, boolean isTail, int earlyReturns, List<ExpressionNode> nodes) {
    for (int index = 0; index < statements.size(); index++) {
      Term statement = statements.get(index);
      List<Term> rest = statements.subList(index + 1, statements.size());
      if (isTail && earlyReturns > 0 && !rest.isEmpty() && statement instanceof Term.Send send) {
        ExpressionNode earlyReturn =
            new ControlTranslator(terms, send).earlyReturn(() -> rest(rest, earlyReturns - 1));
        if (earlyReturn != null) {
          nodes.add(earlyReturn.at(send.span()).as(ExpressionNode.Role.STATEMENT));
          return;
        }
      }
      ExpressionNode node = terms.translate(statement, isTail && rest.isEmpty());
      boolean isWritten =
          !(statement instanceof Term.VoidValue || statement instanceof Term.Sequence);
      nodes.add(isWritten ? node.as(ExpressionNode.Role.STATEMENT) : node);
    }
  }

  private ExpressionNode rest(List<Term> statements, int earlyReturns) {
    List<ExpressionNode> nodes = new ArrayList<>();
    addStatements(statements, true, earlyReturns, nodes);
    return join(nodes, NO_SLOTS);
  }

  private static ExpressionNode join(List<ExpressionNode> nodes, int[] slots) {
    ExpressionNode last = nodes.removeLast();
    return nodes.isEmpty() && slots.length == 0
        ? last
        : new SequenceNode(nodes.toArray(new ExpressionNode[0]), last, slots);
  }
}
