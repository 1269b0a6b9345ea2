package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;

/** The arithmetic of {@code float}, and the functions of analysis. */
final class FloatPrimitives {
  private FloatPrimitives() {}

  /** A double has enough bits that rounding its result again gives the right single. */
  @GenerateCached(false)
  abstract static class Operation extends BinaryPrimitive {
    abstract double apply(double a, double b);

    @Specialization
    final double onDoubles(double a, double b) {
      return apply(a, b);
    }

    @Specialization
    final float onSingles(float a, float b) {
      return (float) apply(a, b);
    }
  }

  abstract static class Add extends Operation {
    @Override
    double apply(double a, double b) {
      return a + b;
    }
  }

  abstract static class Subtract extends Operation {
    @Override
    double apply(double a, double b) {
      return a - b;
    }
  }

  abstract static class Multiply extends Operation {
    @Override
    double apply(double a, double b) {
      return a * b;
    }
  }

  abstract static class Divide extends Operation {
    @Override
    double apply(double a, double b) {
      return a / b;
    }
  }

  abstract static class Modulo extends Operation {
    @Override
    double apply(double a, double b) {
      double remainder = a % b;
      return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }
  }

  abstract static class Power extends Operation {
    @Override
    double apply(double a, double b) {
      return Math.pow(a, b);
    }
  }

  abstract static class Negate extends UnaryPrimitive {
    @Specialization
    static double onDouble(double x) {
      return -x;
    }

    @Specialization
    static float onSingle(float x) {
      return -x;
    }
  }

  /** A function of a double, to which any other number is converted. */
  @GenerateCached(false)
  @ImportStatic(Numbers.class)
  abstract static class RealFunction extends UnaryPrimitive {
    abstract double apply(double x);

    @Specialization
    final double onDouble(double x) {
      return apply(x);
    }

    @Specialization
    final double onLong(long x) {
      return apply((double) x);
    }

    @Specialization(guards = "isNumber(x)")
    final double onNumber(Object x) {
      return apply(Numbers.toDouble(x));
    }
  }

  abstract static class AsDouble extends RealFunction {
    @Override
    double apply(double x) {
      return x;
    }
  }

  abstract static class Sqrt extends RealFunction {
    @Override
    double apply(double x) {
      return Math.sqrt(x);
    }
  }

  abstract static class Sin extends RealFunction {
    @Override
    double apply(double x) {
      return Math.sin(x);
    }
  }

  abstract static class Cos extends RealFunction {
    @Override
    double apply(double x) {
      return Math.cos(x);
    }
  }

  abstract static class Tan extends RealFunction {
    @Override
    double apply(double x) {
      return Math.tan(x);
    }
  }

  abstract static class Exp extends RealFunction {
    @Override
    double apply(double x) {
      return Math.exp(x);
    }
  }

  abstract static class Log extends RealFunction {
    @Override
    double apply(double x) {
      return Math.log(x);
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class Atan2 extends BinaryPrimitive {
    @Specialization(guards = {"isNumber(y)", "isNumber(x)"})
    static double onNumbers(Object y, Object x) {
      return angle(Numbers.toDouble(y), Numbers.toDouble(x));
    }

    @TruffleBoundary(allowInlining = true)
    private static double angle(double y, double x) {
      return Math.atan2(y, x);
    }
  }
}
