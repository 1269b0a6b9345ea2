package org.trufflececil.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;

/** Arithmetic. Overflow, and a divisor that is not positive, are left to the library. */
public final class ArithmeticNodes {
  private ArithmeticNodes() {}

  /** {@code +}. */
  public abstract static class Add extends OperatorNode {
    Add(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()", rewriteOn = ArithmeticException.class)
    static long longs(long left, long right) {
      return Math.addExact(left, right);
    }

    @Specialization(guards = "onDoubles()")
    static double doubles(double left, double right) {
      return left + right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code -}. */
  public abstract static class Subtract extends OperatorNode {
    Subtract(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()", rewriteOn = ArithmeticException.class)
    static long longs(long left, long right) {
      return Math.subtractExact(left, right);
    }

    @Specialization(guards = "onDoubles()")
    static double doubles(double left, double right) {
      return left - right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code *}. */
  public abstract static class Multiply extends OperatorNode {
    Multiply(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()", rewriteOn = ArithmeticException.class)
    static long longs(long left, long right) {
      return Math.multiplyExact(left, right);
    }

    @Specialization(guards = "onDoubles()")
    static double doubles(double left, double right) {
      return left * right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code /}, which rounds integers down. */
  public abstract static class Divide extends OperatorNode {
    Divide(Operation operation) {
      super(operation);
    }

    @Specialization(guards = {"onLongs()", "left >= 0", "right > 0"})
    static long naturals(long left, long right) {
      return left / right;
    }

    @Specialization(
        guards = {"onLongs()", "right > 0"},
        replaces = "naturals")
    static long longs(long left, long right) {
      return Math.floorDiv(left, right);
    }

    @Specialization(guards = "onDoubles()")
    static double doubles(double left, double right) {
      return left / right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code %}. */
  public abstract static class Modulo extends OperatorNode {
    Modulo(Operation operation) {
      super(operation);
    }

    @Specialization(guards = {"onLongs()", "left >= 0", "right > 0"})
    static long naturals(long left, long right) {
      return left % right;
    }

    @Specialization(
        guards = {"onLongs()", "right > 0"},
        replaces = "naturals")
    static long longs(long left, long right) {
      return Math.floorMod(left, right);
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }
}
