package org.trufflececil.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;

/** Operations on the bits of integers, and on booleans that are both known already. */
public final class BitNodes {
  private BitNodes() {}

  /** {@code &}. */
  public abstract static class And extends OperatorNode {
    And(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onBooleans()")
    static boolean booleans(boolean left, boolean right) {
      return left && right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code |}. */
  public abstract static class Or extends OperatorNode {
    Or(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onBooleans()")
    static boolean booleans(boolean left, boolean right) {
      return left || right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code bit_and}. */
  public abstract static class BitAnd extends OperatorNode {
    BitAnd(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static long longs(long left, long right) {
      return left & right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code bit_or}. */
  public abstract static class BitOr extends OperatorNode {
    BitOr(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static long longs(long left, long right) {
      return left | right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code bit_xor}. */
  public abstract static class BitXor extends OperatorNode {
    BitXor(Operation operation) {
      super(operation);
    }

    @Specialization(guards = "onLongs()")
    static long longs(long left, long right) {
      return left ^ right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code <<}, where no bit is lost. */
  public abstract static class ShiftLeft extends OperatorNode {
    ShiftLeft(Operation operation) {
      super(operation);
    }

    @Specialization(guards = {"onLongs()", "right >= 0", "right < 64", "keepsAllBits(left, right)"})
    static long longs(long left, long right) {
      return left << right;
    }

    static boolean keepsAllBits(long value, long distance) {
      return value << distance >> distance == value;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }

  /** {@code >>}. */
  public abstract static class ShiftRight extends OperatorNode {
    ShiftRight(Operation operation) {
      super(operation);
    }

    @Specialization(guards = {"onLongs()", "right >= 0", "right < 64"})
    static long longs(long left, long right) {
      return left >> right;
    }

    @Specialization
    final Object others(Object left, Object right) {
      return send(left, right);
    }
  }
}
