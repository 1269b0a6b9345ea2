package org.trufflececil.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.trufflececil.runtime.Char;

/** A literal, or another value that is known when code is translated. */
public final class ConstantNode extends ExpressionNode {
  private final Object value;

  public ConstantNode(Object value) {
    this.value = value;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return reboxed(value);
  }

  /**
   * In compiled code, a fresh box for a constant. Where two paths meet, escape analysis removes two
   * fresh boxes, but would have to allocate one that meets a constant object.
   */
  public static Object reboxed(Object constant) {
    if (CompilerDirectives.inInterpreter()) {
      return constant;
    } else if (constant instanceof Boolean truth) {
      return truth.booleanValue();
    } else if (constant instanceof Long number) {
      return number.longValue();
    } else if (constant instanceof Double number) {
      return number.doubleValue();
    }
    return constant instanceof Char character ? Char.of(character.codePoint()) : constant;
  }

  @Override
  public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
    return TypesGen.expectLong(value);
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return TypesGen.expectDouble(value);
  }
}
