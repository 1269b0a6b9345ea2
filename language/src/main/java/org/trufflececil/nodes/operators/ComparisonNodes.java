package org.trufflececil.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;

/** Comparisons. */
public final class ComparisonNodes {
  private ComparisonNodes() {}

  /** {@code <}. */
  public abstract static class Less extends OperatorNode {
    Less(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static boolean longs(long left, long right) {
      return left < right;
    }

    @Specialization(guards = "onDoubles()")
    static boolean doubles(double left, double right) {
      return left < right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code <=}. */
  public abstract static class AtMost extends OperatorNode {
    AtMost(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static boolean longs(long left, long right) {
      return left <= right;
    }

    @Specialization(guards = "onDoubles()")
    static boolean doubles(double left, double right) {
      return left <= right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code >}. */
  public abstract static class Greater extends OperatorNode {
    Greater(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static boolean longs(long left, long right) {
      return left > right;
    }

    @Specialization(guards = "onDoubles()")
    static boolean doubles(double left, double right) {
      return left > right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code >=}. */
  public abstract static class AtLeast extends OperatorNode {
    AtLeast(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static boolean longs(long left, long right) {
      return left >= right;
    }

    @Specialization(guards = "onDoubles()")
    static boolean doubles(double left, double right) {
      return left >= right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code =}. */
  public abstract static class Equal extends OperatorNode {
    Equal(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static boolean longs(long left, long right) {
      return left == right;
    }

    @Specialization(guards = "onDoubles()")
    static boolean doubles(double left, double right) {
      return left == right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code !=}. */
  public abstract static class Unequal extends OperatorNode {
    Unequal(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static boolean longs(long left, long right) {
      return left != right;
    }

    @Specialization(guards = "onDoubles()")
    static boolean doubles(double left, double right) {
      return left != right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }
}
