package org.trufflececil.tests.embedding;

import com.oracle.truffle.tck.tests.ValueAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of value keeps the contracts of the polyglot API. */
class ProtocolTest extends Embedded {
  private static final String PROGRAM =
      """
      module M { public let n := 1; public fun f():int { n } }
      class Spot;
      var field x(:Spot):int { 1 }
      field unset(:Spot):int;
      predicate Far isa Spot when Spot.x > 9;
      field reason(:Far):string { "far" }
      object origin isa Spot;
      class Oops isa exception;
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new Spot",
        "origin",
        "new Oops",
        "pair(1, 2)",
        "new_m_vector[int](2, 0)",
        "new_interval(1, 3)",
        "[1].as_list",
        "new_sorted_table[int, int]()",
        "&(x){ x }",
        "2 ** 64",
        "'c'",
        "stdout"
      })
  void ofValues(String code) {
    diesel(PROGRAM);
    ValueAssert.assertValue(diesel(code));
  }

  @ParameterizedTest
  @ValueSource(strings = {"M", "Spot", "Far", "any", "closure", "gcd"})
  void ofDeclarations(String name) {
    diesel(PROGRAM);
    ValueAssert.assertValue(bindings().getMember(name));
  }

  @Test
  void ofTheBindings() {
    diesel(PROGRAM);
    ValueAssert.assertValue(bindings());
    ValueAssert.assertValue(context.getBindings("cecil"));
  }
}
