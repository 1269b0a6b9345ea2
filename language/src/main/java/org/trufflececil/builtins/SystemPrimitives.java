package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.time.Duration;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.nodes.primitives.NullaryPrimitive;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ExitRequest;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.Vector;

/** The program's arguments, environment, end and clocks. */
final class SystemPrimitives {
  private SystemPrimitives() {}

  private static Vector strings(String... texts) {
    Object[] elements = new Object[texts.length];
    for (int i = 0; i < texts.length; i++) {
      elements[i] = Strings.of(texts[i]);
    }
    return Vector.immutable(elements);
  }

  abstract static class Arguments extends NullaryPrimitive {
    @Specialization
    @TruffleBoundary
    Vector get() {
      return strings(DieselContext.get(this).env().getApplicationArguments());
    }
  }

  abstract static class Environment extends UnaryPrimitive {
    @Specialization
    @TruffleBoundary
    Vector get(TruffleString name) {
      String value = DieselContext.get(this).env().getEnvironment().get(Strings.toJava(name));
      return value == null ? strings() : strings(value);
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class Exit extends UnaryPrimitive {
    private static final int GREATEST_STATUS = 255;

    @Specialization(guards = "isInteger(status)")
    @TruffleBoundary
    Object exit(Object status) {
      if (!Numbers.isWithin(status, 0, GREATEST_STATUS)) {
        throw Failures.invalid(Requirement.EXIT_STATUS, status, this);
      }
      throw new ExitRequest((int) (long) status);
    }
  }

  abstract static class Clock extends NullaryPrimitive {
    @Specialization
    @TruffleBoundary
    static long read() {
      return System.nanoTime();
    }
  }

  abstract static class CpuTime extends NullaryPrimitive {
    @Specialization
    @TruffleBoundary
    static long read() {
      return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
    }
  }
}
