package org.trufflececil.translate;

import java.util.List;
import org.trufflececil.nodes.ConstantNode;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.closures.MakeClosureNode;
import org.trufflececil.nodes.closures.PublishNode;
import org.trufflececil.nodes.control.CatchReturnNode;
import org.trufflececil.nodes.control.IncludeNode;
import org.trufflececil.nodes.control.ReturnNode;
import org.trufflececil.nodes.objects.InitializeObjectNode;
import org.trufflececil.nodes.objects.MakeVectorNode;
import org.trufflececil.nodes.objects.NewNode;
import org.trufflececil.nodes.variables.GlobalNames;
import org.trufflececil.nodes.variables.InitializeGlobalNode;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.nodes.variables.ReadGlobalNode;
import org.trufflececil.nodes.variables.WriteGlobalNodeGen;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.LiteralValues;
import org.trufflececil.runtime.VoidValue;

/** Translates the terms of one routine, and leaves sends and sequences to their own translators. */
sealed class TermTranslator permits TracingTranslator {
  final Interpreter interpreter;
  final FrameLayout frame;
  private final DieselContext context;
  private final SendTranslator sends = new SendTranslator(this);
  private final SequenceTranslator sequences = new SequenceTranslator(this);

  TermTranslator(Interpreter interpreter, FrameLayout frame) {
    this.interpreter = interpreter;
    this.context = interpreter.context();
    this.frame = frame;
  }

  /** A routine's statements, with what catches its returns. */
  final ExpressionNode statements(Routine routine) {
    LocalSlot mark = routine.home() == null ? null : frame.allocate(routine.home());
    ExpressionNode statements = translate(routine.body(), true);
    return mark == null ? statements : new CatchReturnNode(mark, statements);
  }

  ExpressionNode body(Routine routine) {
    ExpressionNode body = statements(routine);
    return body.span() == null
        ? body.at(routine.span()).as(ExpressionNode.Role.ROOT).as(ExpressionNode.Role.ROOT_BODY)
        : body.as(ExpressionNode.Role.ROOT).as(ExpressionNode.Role.ROOT_BODY);
  }

  ExpressionNode translate(Term term) {
    return translate(term, false);
  }

  /** Translates a term; {@code isTail} says that its value is the routine's result. */
  ExpressionNode translate(Term term, boolean isTail) {
    if (term instanceof Term.Sequence sequence) {
      return sequences.translate(sequence, isTail);
    }
    if (term instanceof Term.Return exit && isTail && !frame.isCaptured(exit.home())) {
      return translate(exit.value(), true);
    }
    return (term instanceof Term.Send send ? sends.translate(send, isTail) : nodeOf(term))
        .at(term.span());
  }

  ExpressionNode[] translateAll(List<Term> terms) {
    ExpressionNode[] nodes = new ExpressionNode[terms.size()];
    for (int index = 0; index < nodes.length; index++) {
      nodes[index] = translate(terms.get(index));
    }
    return nodes;
  }

  private ExpressionNode nodeOf(Term term) {
    return switch (term) {
      case Term.ReadLocal read -> frame.read(read.local()).as(ExpressionNode.Role.READ_VARIABLE);
      case Term.Literal literal -> new ConstantNode(LiteralValues.of(literal.value()));
      case Term.VoidValue nothing -> new ConstantNode(VoidValue.INSTANCE);
      case Term.ReadGlobal read ->
          new ReadGlobalNode(
              new GlobalNames(context, read.scope(), read.reference(), read.locals()));
      case Term.BindLocal bind ->
          frame.bind(bind.local(), translate(bind.value())).as(ExpressionNode.Role.WRITE_VARIABLE);
      case Term.WriteLocal write ->
          frame
              .write(write.local(), translate(write.value()))
              .as(ExpressionNode.Role.WRITE_VARIABLE);
      case Term.MakeClosure closure -> closure(closure.routine());
      case Term.Return exit ->
          new ReturnNode(
              frame.routine().name(),
              translate(exit.value()),
              frame.isCaptured(exit.home()) ? frame.capture(exit.home()) : null);
      case Term.New object -> new NewNode(context, object, valuesOf(object.initializers()));
      case Term.MakeVector vector -> new MakeVectorNode(translateAll(vector.elements()));
      case Term.Resend resend -> sends.translate(resend);
      case Term.WriteGlobal write ->
          WriteGlobalNodeGen.create(
              new GlobalNames(context, write.scope(), write.reference(), write.locals()),
              translate(write.value()));
      case Term.InitializeGlobal let ->
          new InitializeGlobalNode(context.storage().of(let.variable()), translate(let.value()));
      case Term.InitializeObject object ->
          new InitializeObjectNode(context, object, valuesOf(object.initializers()));
      case Term.Include include -> new IncludeNode(interpreter, include.file());
      case Term.Publish publish ->
          new PublishNode(
              context.storage().closureOf(publish.closure().routine()),
              translate(publish.closure()));
      case Term.Send send -> sends.translate(send, false);
      case Term.Sequence sequence -> sequences.translate(sequence, false);
    };
  }

  private ExpressionNode closure(Routine routine) {
    ClosureCode code = interpreter.codeOf(routine);
    ExpressionNode[] captures = new ExpressionNode[code.captures().size()];
    for (int index = 0; index < captures.length; index++) {
      captures[index] = frame.capture(code.captures().get(index));
    }
    return new MakeClosureNode(code, captures);
  }

  private ExpressionNode[] valuesOf(List<Term.Initializer> initializers) {
    ExpressionNode[] values = new ExpressionNode[initializers.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = translate(initializers.get(index).value());
    }
    return values;
  }
}
