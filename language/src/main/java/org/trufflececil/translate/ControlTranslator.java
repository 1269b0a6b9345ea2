package org.trufflececil.translate;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ConstantNode;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.control.CountedLoopNode;
import org.trufflececil.nodes.control.IfNode;
import org.trufflececil.nodes.control.RealSendNode;
import org.trufflececil.nodes.control.ReturnIfNode;
import org.trufflececil.nodes.control.SequenceNode;
import org.trufflececil.nodes.control.WhileNode;
import org.trufflececil.nodes.sends.LibraryGuard;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.runtime.VoidValue;

/**
 * Inlines one send of a library control structure whose closures are written in place. Their bodies
 * become part of the routine around them, and their variables slots of its frame.
 */
record ControlTranslator(TermTranslator terms, Term.Send send) {
  /** The inlined form of the send, or null if it has none. */
  @Nullable ExpressionNode translate(boolean isTail) {
    int arity = send.arguments().size();
    if (arity == 0 || !(send.arguments().getLast() instanceof Term.MakeClosure)) {
      return null;
    }
    return switch (send.function().name().text()) {
      case "if" -> conditional(true, isTail);
      case "if_false" -> conditional(false, isTail);
      case "&" -> shortCircuit(true, isTail);
      case "|" -> shortCircuit(false, isTail);
      case "loop" -> arity == 1 ? loop(new WhileNode.Shape(false, true)) : null;
      case "while", "while_true" -> arity == 2 ? loop(new WhileNode.Shape(true, true)) : null;
      case "while_false" -> arity == 2 ? loop(new WhileNode.Shape(true, false)) : null;
      case "until", "until_true" -> arity == 2 ? loop(new WhileNode.Shape(false, false)) : null;
      case "until_false" -> arity == 2 ? loop(new WhileNode.Shape(false, true)) : null;
      // The receiver is often a collection, and coverage would count the unused copy of the body.
      case "do" -> arity == 2 && !terms.interpreter.tooling().isTracing() ? countedLoop() : null;
      case "for" -> arity == 3 || arity == 4 ? countedLoop() : null;
      default -> null;
    };
  }

  /**
   * The send and the rest of its method as one node, if it is a one-armed {@code if} that returns.
   */
  @Nullable ExpressionNode earlyReturn(Supplier<ExpressionNode> rest) {
    String name = send.function().name().text();
    boolean returns =
        (name.equals("if") || name.equals("if_false"))
            && send.arguments().size() == 2
            && SendTranslator.mayInline(terms, send)
            && areClosures(1, 0)
            && ((Term.Sequence) closure(1).body()).terms().getLast() instanceof Term.Return exit
            && !terms.frame.isCaptured(exit.home());
    LibraryGuard guard = returns ? guard(Operands.of(terms).booleanAndClosures(1)) : null;
    return guard == null
        ? null
        : new ReturnIfNode(
            guard, name.equals("if"), argument(0), inline(1, true), rest.get(), realSend(1));
  }

  private @Nullable ExpressionNode conditional(boolean firstArmWhen, boolean isTail) {
    int arms = send.arguments().size() - 1;
    LibraryGuard guard =
        (arms == 1 || arms == 2) && areClosures(1, 0)
            ? guard(Operands.of(terms).booleanAndClosures(arms))
            : null;
    if (guard == null) {
      return null;
    }
    ExpressionNode test = argument(0);
    ExpressionNode first = arms == 2 ? inline(1, isTail) : thenVoid(inline(1, false));
    ExpressionNode second = arms == 2 ? inline(2, isTail) : new ConstantNode(VoidValue.INSTANCE);
    return new IfNode(
        guard, test, firstArmWhen ? first : second, firstArmWhen ? second : first, realSend(1));
  }

  private @Nullable ExpressionNode shortCircuit(boolean goesOnWhen, boolean isTail) {
    LibraryGuard guard =
        send.arguments().size() == 2 && areClosures(1, 0)
            ? guard(Operands.of(terms).booleanAndClosures(1))
            : null;
    if (guard == null) {
      return null;
    }
    ExpressionNode test = argument(0);
    ExpressionNode right = inline(1, isTail);
    ExpressionNode decided = new ConstantNode(!goesOnWhen);
    return new IfNode(
        guard, test, goesOnWhen ? right : decided, goesOnWhen ? decided : right, realSend(1));
  }

  private @Nullable ExpressionNode loop(WhileNode.Shape shape) {
    int arity = send.arguments().size();
    LibraryGuard guard =
        areClosures(0, 0) ? guard(Operands.of(terms).longsAndClosures(0, arity)) : null;
    if (guard == null) {
      return null;
    }
    ExpressionNode test = arity == 1 ? null : inline(shape.testsFirst() ? 0 : 1, false);
    return new WhileNode(
        guard, shape, test, inline(shape.testsFirst() ? 1 : 0, false), realSend(0));
  }

  private @Nullable ExpressionNode countedLoop() {
    int bounds = send.arguments().size() - 1;
    LibraryGuard guard =
        areClosures(bounds, 1) ? guard(Operands.of(terms).longsAndClosures(bounds, 1)) : null;
    if (guard == null) {
      return null;
    }
    FrameLayout frame = terms.frame;
    ExpressionNode[] boundNodes = terms.translateAll(send.arguments().subList(0, bounds));
    int counter = frame.allocate(closure(bounds).parameters().get(0)).index;
    CountedLoopNode.Slots slots =
        new CountedLoopNode.Slots(counter, frame.allocateHidden(), frame.allocateHidden());
    return new CountedLoopNode(guard, slots, boundNodes, inline(bounds, false), realSend(bounds));
  }

  /** Whether the arguments from {@code first} on are all written closures of plain formals. */
  private boolean areClosures(int first, int formals) {
    for (Term argument : send.arguments().subList(first, send.arguments().size())) {
      if (!(argument instanceof Term.MakeClosure closure)
          || closure.routine().parameters().size() != formals
          || terms.interpreter.codeOf(closure.routine()).isSpecialized()) {
        return false;
      }
    }
    return true;
  }

  private @Nullable LibraryGuard guard(List<List<ClassDef>> tuples) {
    LibraryGuard guard = SendTranslator.selectorOf(terms, send).guardFor(tuples);
    return guard.holds() ? guard : null;
  }

  private Routine closure(int position) {
    return ((Term.MakeClosure) send.arguments().get(position)).routine();
  }

  private ExpressionNode argument(int position) {
    return terms.translate(send.arguments().get(position));
  }

  private ExpressionNode inline(int position, boolean isTail) {
    return terms.translate(closure(position).body(), isTail);
  }

  private static ExpressionNode thenVoid(ExpressionNode arm) {
    return new SequenceNode(
        new ExpressionNode[] {arm}, new ConstantNode(VoidValue.INSTANCE), new int[0]);
  }

  private RealSendNode realSend(int firstClosure) {
    List<Term> closures = send.arguments().subList(firstClosure, send.arguments().size());
    return new RealSendNode(
        SendTranslator.selectorOf(terms, send), () -> terms.translateAll(closures));
  }
}
