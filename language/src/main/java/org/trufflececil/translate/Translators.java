package org.trufflececil.translate;

import org.jspecify.annotations.Nullable;
import org.trufflececil.builtins.ForeignPrimitives;
import org.trufflececil.builtins.Primitives;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.Translator;
import org.trufflececil.nodes.control.LoopPrimitive;
import org.trufflececil.program.code.Routine;

/** The translator of one context. */
public record Translators(Interpreter interpreter) implements Translator {
  @Override
  public Translation translate(Routine routine) {
    if (interpreter.tooling().isTracing()) {
      return TracingTranslator.translation(interpreter, routine);
    }
    FrameLayout frame = new FrameLayout(interpreter, routine);
    ExpressionNode body = new TermTranslator(interpreter, frame).body(routine);
    return new Translation(body, frame.build());
  }

  @Override
  public @Nullable ActionNode primitive(String name) {
    return name.equals(LoopPrimitive.NAME) ? new LoopPrimitive() : Primitives.create(name);
  }

  @Override
  public ActionNode foreignCall(int argumentCount) {
    return ForeignPrimitives.call(argumentCount);
  }
}
