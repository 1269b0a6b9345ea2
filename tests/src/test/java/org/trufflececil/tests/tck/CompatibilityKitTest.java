package org.trufflececil.tests.tck;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.tck.tests.ErrorTypeTest;
import com.oracle.truffle.tck.tests.ExpressionTest;
import com.oracle.truffle.tck.tests.IdentityFunctionTest;
import com.oracle.truffle.tck.tests.InlineExecutionTest;
import com.oracle.truffle.tck.tests.InvalidSyntaxTest;
import com.oracle.truffle.tck.tests.ScriptTest;
import com.oracle.truffle.tck.tests.StatementTest;
import com.oracle.truffle.tck.tests.ValueTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;

/** Runs the kit's own tests, which are written for JUnit 4. */
class CompatibilityKitTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        IdentityFunctionTest.class,
        StatementTest.class,
        ErrorTypeTest.class,
        ScriptTest.class,
        InlineExecutionTest.class,
        InvalidSyntaxTest.class
      })
  void passes(Class<?> kitTest) {
    run(kitTest);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(classes = {ValueTest.class, ExpressionTest.class})
  void passesAtLength(Class<?> kitTest) {
    run(kitTest);
  }

  private static void run(Class<?> kitTest) {
    Result result = JUnitCore.runClasses(kitTest);
    if (!result.wasSuccessful()) {
      Failure first = result.getFailures().getFirst();
      String tally = result.getFailureCount() + " of " + result.getRunCount();
      throw new AssertionError(tally + " failed, first " + first, first.getException());
    }
    assertTrue(result.getRunCount() > 0);
  }
}
