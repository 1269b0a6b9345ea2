package org.trufflececil.nodes.objects;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.SendNode;
import org.trufflececil.runtime.Vector;

/** A vector constructor. It keeps its elements unboxed for as long as they are all of one kind. */
public final class MakeVectorNode extends ExpressionNode {
  /** Past this, unrolling the elements would only burden the compiler. */
  private static final int LONGEST_UNROLLED = 64;

  @Children private final ExpressionNode[] elements;
  @CompilationFinal private boolean mayBeLongs;
  @CompilationFinal private boolean mayBeDoubles;

  public MakeVectorNode(ExpressionNode[] elements) {
    this.elements = elements;
    this.mayBeLongs = elements.length > 0;
    this.mayBeDoubles = elements.length > 0;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (elements.length > LONGEST_UNROLLED) {
      return executeLongVector(frame.materialize());
    }
    Object[] values = SendNode.evaluate(frame, elements);
    if (mayBeLongs) {
      long[] longs = asLongs(values);
      if (longs != null) {
        return Vector.immutable(longs);
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      mayBeLongs = false;
    }
    if (mayBeDoubles) {
      double[] doubles = asDoubles(values);
      if (doubles != null) {
        return Vector.immutable(doubles);
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      mayBeDoubles = false;
    }
    return Vector.immutable(values);
  }

  @TruffleBoundary
  private Vector executeLongVector(MaterializedFrame frame) {
    Object[] values = SendNode.evaluate(frame, elements);
    Object longs = asLongs(values);
    Object unboxed = longs != null ? longs : asDoubles(values);
    return Vector.immutable(unboxed != null ? unboxed : values);
  }

  @ExplodeLoop
  private long @Nullable [] asLongs(Object[] values) {
    long[] longs = new long[elements.length];
    for (int index = 0; index < elements.length; index++) {
      if (!(values[index] instanceof Long value)) {
        return null;
      }
      longs[index] = value;
    }
    return longs;
  }

  @ExplodeLoop
  private double @Nullable [] asDoubles(Object[] values) {
    double[] doubles = new double[elements.length];
    for (int index = 0; index < elements.length; index++) {
      if (!(values[index] instanceof Double value)) {
        return null;
      }
      doubles[index] = value;
    }
    return doubles;
  }
}
