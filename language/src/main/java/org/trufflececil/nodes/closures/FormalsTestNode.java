package org.trufflececil.nodes.closures;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.ClosureCode;

/** Tests the arguments of one closure's code against its specialized formals. */
final class FormalsTestNode extends Node {
  @Children private final @Nullable ClassTestNode[] tests;

  FormalsTestNode(Interpreter interpreter, ClosureCode code) {
    this.tests = new ClassTestNode[code.arity()];
    for (int position = 0; position < tests.length; position++) {
      ClassDef specializer = code.specializers().get(position);
      tests[position] = specializer == null ? null : new ClassTestNode(interpreter, specializer);
    }
  }

  /** Whether the arguments, which follow the closure in the array, are all accepted. */
  @ExplodeLoop
  boolean accepts(Object[] arguments) {
    for (int position = 0; position < tests.length; position++) {
      ClassTestNode test = tests[position];
      if (test != null && !test.holds(arguments[position + 1])) {
        return false;
      }
    }
    return true;
  }

  @TruffleBoundary
  static boolean acceptsSlowly(ClosureCode code, Object[] arguments) {
    for (int position = 0; position < code.arity(); position++) {
      ClassDef specializer = code.specializers().get(position);
      if (specializer != null
          && !ClassTestNode.holdsSlowly(code.context(), specializer, arguments[position + 1])) {
        return false;
      }
    }
    return true;
  }
}
