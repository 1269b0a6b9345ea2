package org.trufflececil.translate;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.Translator;
import org.trufflececil.nodes.closures.MakeClosureNode;
import org.trufflececil.nodes.control.SequenceNode;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.nodes.tools.BlockNode;
import org.trufflececil.nodes.tools.MarkerNode;
import org.trufflececil.nodes.tools.ToolMode;
import org.trufflececil.nodes.tools.Tooling;
import org.trufflececil.nodes.tools.TryNode;
import org.trufflececil.program.Key;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.runtime.ClosureCode;

/**
 * Translates a routine for instruments. Each root and statement has a node that covers exactly its
 * text, and the closures in it are translated before they are called.
 */
final class TracingTranslator extends TermTranslator {
  private final Tooling tooling;

  private TracingTranslator(Interpreter interpreter, FrameLayout frame) {
    super(interpreter, frame);
    this.tooling = interpreter.tooling();
  }

  static Translator.Translation translation(Interpreter interpreter, Routine routine) {
    FrameLayout frame =
        interpreter.tooling().mode() == ToolMode.DEBUG
            ? new OpenFrameLayout(interpreter, routine)
            : new FrameLayout(interpreter, routine);
    ExpressionNode root = new TracingTranslator(interpreter, frame).root(routine);
    return new Translator.Translation(root, frame.build());
  }

  private ExpressionNode root(Routine routine) {
    ExpressionNode[] prologue =
        frame instanceof OpenFrameLayout open
            ? new ExpressionNode[] {open.prologue()}
            : new ExpressionNode[0];
    ExpressionNode body = new MarkerNode(statements(routine)).at(routine.span());
    ExpressionNode whole =
        new SequenceNode(prologue, body.as(ExpressionNode.Role.ROOT_BODY), new int[0]);
    return (tooling.isBlock(routine) ? new BlockNode(whole) : whole)
        .at(routine.span())
        .as(ExpressionNode.Role.ROOT);
  }

  @Override
  ExpressionNode translate(Term term, boolean isTail) {
    if (term instanceof Term.MakeClosure closure) {
      tooling.await(closure.routine());
    }
    ExpressionNode node = isDebugging() ? forDebugger(term) : null;
    if (node != null) {
      return node.at(term.span());
    }
    node = super.translate(term, isTail);
    if (term instanceof Term.Return && !term.span().equals(node.span())) {
      return new MarkerNode(node).at(term.span());
    }
    if (isLocalDeclaration(term)) {
      // With no place, it leaves a breakpoint on its line to the code that it declares.
      return new MarkerNode(node);
    }
    // A statement limit must be able to end a loop that has an empty body.
    return isEmptyBody(term)
        ? new MarkerNode(node).at(term.span()).as(ExpressionNode.Role.STATEMENT)
        : node;
  }

  private boolean isDebugging() {
    return frame instanceof OpenFrameLayout;
  }

  /** The node of a term that the debugger needs translated differently, or else null. */
  private @Nullable ExpressionNode forDebugger(Term term) {
    if (term instanceof Term.MakeClosure closure) {
      ClosureCode code = tooling.openCodeOf(closure.routine());
      return new MakeClosureNode(
          code, code.captures().stream().map(frame::capture).toArray(ExpressionNode[]::new));
    }
    if (term instanceof Term.Send send) {
      markBlocks(send);
      if (send.scope().isLibrary() && send.function().name().text().equals("catching")) {
        DispatchNode dispatch = new DispatchNode(SendTranslator.selectorOf(this, send));
        return new TryNode(dispatch, translateAll(send.arguments()), frame.allocateHidden())
            .as(ExpressionNode.Role.CALL);
      }
    }
    return null;
  }

  /**
   * A closure that is handed to the library reads as an arm or a loop's body, unless it is a
   * function on one line, as in {@code v.map(&(x){ x + 1 })}.
   */
  private void markBlocks(Term.Send send) {
    Key key = Key.function(send.function(), send.arguments().size());
    if (send.scope().program().library().member(key) == null) {
      return;
    }
    for (Term argument : send.arguments()) {
      if (argument instanceof Term.MakeClosure(Routine closure, Span span)
          && (closure.parameters().isEmpty() || span.end() > span.lineEnd())) {
        tooling.markAsBlock(closure);
      }
    }
  }

  private static boolean isLocalDeclaration(Term term) {
    return term instanceof Term.Publish
        || (term instanceof Term.BindLocal bind && bind.local().kind() == Local.Kind.METHOD);
  }

  private boolean isEmptyBody(Term term) {
    boolean isFile = frame.routine().kind() == Routine.Kind.FILE && frame.routine().body() == term;
    return !isFile
        && term instanceof Term.Sequence body
        && body.terms().getFirst() instanceof Term.VoidValue;
  }
}
