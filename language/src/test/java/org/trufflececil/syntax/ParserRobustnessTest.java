package org.trufflececil.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trufflececil.syntax.tree.Dialect.CECIL;
import static org.trufflececil.syntax.tree.Dialect.DIESEL;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;

class ParserRobustnessTest {
  private static final String PROGRAM =
      """
      include "other.diesel";
      module M (** tag **) {
        friend N; public extends O; import P { f as g, + };
        forall T where signature <(:T, :T):bool: abstract class A[T] isa B[`S >= T];
        object o isa A[int] { x@A := 16_ff, y := 'c' };
        predicate p isa A when A.x > 1.5e3d;
        public get private put shared var field x(:A[`T]):T | &(int):void { [:int: 1, 2] }
        divide A into p, q; synonym s[T] = A[T] & B;
        precedence <+>, _max left_associative below * above =;
        method signature f(a@T <= A, b):T (** require(a.ok) **) {
          let var n:int := - b.size; (-- nested (-- comment --) --)
          do(b, &(e@E){ v ! n := "a\\n\\
            \\b"; ^ resend(a@B, new $M$A { x := (n; n) }) });
        }
        fun g() { prim c_++ { { } } java: "g" }
      }
      extend module M; extend class A isa C; end module M;
      """;

  @Test
  void everyPrefixGivesATreeOrALocatedError() {
    assertEquals(3, Trees.parse(DIESEL, PROGRAM).size());
    for (int length = 0; length < PROGRAM.length(); length++) {
      parseOrReport(PROGRAM.substring(0, length));
    }
  }

  @Test
  void everyPrefixOfWholeLinesParsesOrAsksForMore() {
    for (int end = PROGRAM.indexOf('\n'); end >= 0; end = PROGRAM.indexOf('\n', end + 1)) {
      try {
        Trees.parse(DIESEL, PROGRAM.substring(0, end + 1));
      } catch (CompileError error) {
        assertTrue(error.isIncomplete(), error.report(false));
      }
    }
  }

  @Property(tries = 1500, seed = "1")
  void anyEditGivesATreeOrALocatedError(
      @ForAll @IntRange(max = 100_000) int place,
      @ForAll @IntRange(max = 30) int deleted,
      @ForAll("fragments") String inserted) {
    int start = place % PROGRAM.length();
    parseOrReport(
        PROGRAM.substring(0, start)
            + inserted
            + PROGRAM.substring(Math.min(PROGRAM.length(), start + deleted)));
  }

  @Property(tries = 1500, seed = "2")
  void anyTokensGiveATreeOrALocatedError(@ForAll("fragments") String text) {
    parseOrReport(text);
  }

  @Provide
  Arbitrary<String> fragments() {
    String words =
        "( ) [ ] { } (** **) (-- --) -- ; , : := . @ $ ` ' \" \\ _ & && ^ | <= = 1 1.5 2_ x \u201C \u00A0 \uD83D "
            + "let var fun method signature field class object isa when where new resend module end extend import prim forall public get type";
    Arbitrary<String> gaps = Arbitraries.of("", " ", " ", "\n");
    return Arbitraries.of(words.split(" ", -1))
        .flatMap(word -> gaps.map(gap -> word + gap))
        .list()
        .ofMaxSize(10)
        .map(parts -> String.join("", parts));
  }

  private static void parseOrReport(String text) {
    for (Dialect dialect : Dialect.values()) {
      try {
        Trees.parse(dialect, text);
      } catch (CompileError error) {
        assertTrue(error.report(false).startsWith("test:"), text);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "f(1,",
        "f(",
        "[1",
        "{ a;",
        "1 +",
        "a.",
        "&",
        "(-- a",
        "class A",
        "fun f():int",
        "method f()",
        "let x :=",
        "module M {",
        "\"a\\\n"
      })
  void inputThatEndsEarlyIsIncomplete(String text) {
    assertTrue(Trees.failure(DIESEL, text).isIncomplete());
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(1 2", "1 + ; f(", "f(]", ")", "f(\"a", "'a", "\u00A7 (--"})
  void anErrorBeforeTheEndIsNotIncomplete(String text) {
    assertFalse(Trees.failure(DIESEL, text).isIncomplete());
  }

  @Test
  void everyCharacterOfTheBasicPlaneMayStandInAComment() {
    StringBuilder all = new StringBuilder();
    IntStream.range(0, 0x10000).filter(c -> c != '\n' && c != '\r').forEach(all::appendCodePoint);
    assertEquals("a b", Trees.all(Trees.parse(DIESEL, "--" + all + "\ra; (--" + all + "--) b")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "{", "f(", "- ", "module M;", "x[&():"})
  void endlessNestingIsOneShortError(String opening) {
    CompileError error = Trees.failure(DIESEL, opening.repeat(1_000_000));
    assertEquals(
        List.of("this is nested deeper than the limit of 500 levels"),
        error.diagnostics().stream().map(Diagnostic::message).toList());
    assertTrue(error.report(false).length() < 500);
  }

  @Test
  void largeProgramsWithinTheLimitsParse() {
    assertEquals(
        5000,
        Trees.only(Expr.OperatorChain.class, DIESEL, "1" + " + 1".repeat(4999)).operands().size());
    assertEquals(
        100_000,
        Trees.only(Expr.VectorLiteral.class, CECIL, "[1" + ", 1".repeat(99_999) + "]")
            .elements()
            .size());
    assertEquals(
        1,
        Trees.parse(DIESEL, "f({".repeat(Limits.NESTING / 2) + "})".repeat(Limits.NESTING / 2))
            .size());
  }

  @Test
  void whatIsPastALimitNamesIt() {
    assertEquals(
        "this run of operators or dots is longer than the limit of 100000",
        Trees.failure(DIESEL, "a" + ".b".repeat(Limits.CHAIN_LENGTH + 1)).getMessage());
    assertEquals(
        "this number is longer than the limit of 1000000 digits",
        Trees.failure(DIESEL, "1".repeat(Limits.LITERAL_DIGITS + 1)).getMessage());
    assertEquals(
        "this source is longer than the limit of 67108864 characters",
        Trees.failure(DIESEL, " ".repeat(Limits.SOURCE_LENGTH + 1)).getMessage());
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    CompileError error = Trees.failure(DIESEL, "1 + ;\n".repeat(1000));
    assertEquals(Limits.REPORTED_ERRORS + 1, error.diagnostics().size());
    assertTrue(error.report(false).endsWith("note: only the first 20 errors are shown\n"));
  }

  @Test
  void aBinaryFileIsOneError() {
    byte[] bytes = new byte[100_000];
    new Random(3).nextBytes(bytes);
    CompileError error = Trees.failure(DIESEL, SourceDecoder.decode(bytes));
    assertEquals(
        List.of("this is a binary file, not a program: it has a zero byte"),
        error.diagnostics().stream().map(Diagnostic::message).toList());
  }
}
