package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.program.code.Local;
import org.trufflececil.runtime.Cell;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.VoidValue;

/** Starts a call under the debugger: gives the slot of each formal and outer variable its cell. */
public final class OpenVariablesNode extends ExpressionNode {
  private final @Nullable ClosureCode code;

  @CompilationFinal(dimensions = 1)
  private final LocalSlot[] outer;

  @CompilationFinal(dimensions = 1)
  private final LocalSlot[] formals;

  /** For a nested routine, {@code outer} has a slot for each of the captures of {@code code}. */
  public OpenVariablesNode(@Nullable ClosureCode code, LocalSlot[] outer, LocalSlot[] formals) {
    this.code = code;
    this.outer = outer;
    this.formals = formals;
  }

  @Override
  @ExplodeLoop
  public Object execute(VirtualFrame frame) {
    Object[] arguments = frame.getArguments();
    for (int index = 0; index < outer.length; index++) {
      Closure closure = (Closure) arguments[0];
      frame.setObject(
          outer[index].index,
          closure.code() == code ? closure.capture(index) : adopt(closure, outer[index].local()));
    }
    int first = code == null ? 0 : 1;
    for (int index = 0; index < formals.length; index++) {
      frame.setObject(formals[index].index, OpenSlotNode.cellOf(arguments[first + index]));
    }
    return VoidValue.INSTANCE;
  }

  /** A closure that is older than the debugger has only what it uses, and constants by value. */
  @TruffleBoundary
  private static Cell adopt(Closure closure, Local local) {
    int index = closure.code().captures().indexOf(local);
    Object captured = index < 0 ? null : closure.capture(index);
    return captured instanceof Cell cell ? cell : OpenSlotNode.cellOf(captured);
  }
}
