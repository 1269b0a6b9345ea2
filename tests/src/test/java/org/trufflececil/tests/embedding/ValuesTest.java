package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.TypeLiteral;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a Java host sees of primitives, collections and closures. */
class ValuesTest extends Embedded {
  @ParameterizedTest
  @ValueSource(strings = {"diesel", "cecil"})
  void primitivesAreInteropPrimitives(String language) {
    assertEquals(42, context.eval(language, "6 * 7").asInt());
    assertEquals(0.5, context.eval(language, "1.0 / 2").asDouble());
    assertEquals(BigInteger.TWO.pow(100), context.eval(language, "2 ** 100").asBigInteger());
    assertFalse(context.eval(language, "2 ** 100").fitsInLong());
    assertEquals("é😀", context.eval(language, "\"é\" || \"😀\"").asString());
    assertEquals('x', context.eval(language, "'x'").as(char.class));
    assertTrue(context.eval(language, "1 < 2").asBoolean());
    assertTrue(context.eval(language, "void").isNull());
    assertEquals("int", context.eval(language, "1").getMetaObject().getMetaSimpleName());
    assertEquals("int", context.eval(language, "2 ** 100").getMetaObject().getMetaSimpleName());
    assertEquals("i_vector{1, \"a\"}", context.eval(language, "[1, \"a\"]").toString());
  }

  @Test
  void vectorsHaveArrayElements() {
    Value literal = diesel("[1, 2, 3]");
    assertEquals(List.of(1L, 2L, 3L), literal.as(List.class));
    assertEquals(3, literal.invokeMember("length").asInt());
    assertThrows(UnsupportedOperationException.class, () -> literal.setArrayElement(0, 5));
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> literal.getArrayElement(3));
    diesel("let v := new_m_vector[int](2); v").setArrayElement(1, 7);
    assertEquals(8, diesel("v!1 + 1").asInt());
  }

  @Test
  void anArrayGrowsAndShrinks() {
    Value array = diesel("let a := [1, 2].as_array; a");
    array.setArrayElement(2, "three");
    array.setArrayElement(0, 1.5);
    array.removeArrayElement(1);
    assertEquals("array{1.5, \"three\"}", diesel("a.print_string").asString());
    assertThrows(ArrayIndexOutOfBoundsException.class, () -> array.setArrayElement(5, 0));
  }

  @Test
  void aProgramsOwnIndexedClassHasArrayElements() {
    Value squares =
        diesel(
            """
            class Squares isa indexed[int];
            method length(@Squares):int { 1000000000000 }
            method fetch(@Squares, i:int):int { i * i }
            new Squares""");
    assertEquals(1_000_000_000_000L, squares.getArraySize());
    assertEquals(81, squares.getArrayElement(9).asInt());
    assertEquals(0, squares.getIterator().getIteratorNextElement().asInt());
  }

  @Test
  void anObjectBecomesACollectionWhenItsClassIsExtended() {
    Value object = diesel("class Later; new Later");
    assertFalse(object.hasArrayElements());
    diesel(
        """
        extend class Later isa indexed[int];
        method length(@Later):int { 1 }
        method fetch(@Later, i:int):int { 5 }""");
    assertEquals(5, object.getArrayElement(0).asInt());
  }

  @Test
  void tablesHaveHashEntries() {
    Value table = diesel("let t := new_hash_table[any, int](); t!\"a\" := 1; t!2 := 2; t");
    assertEquals(1, table.getHashValue("a").asInt());
    assertTrue(table.hasHashEntry(2));
    assertNull(table.getHashValue("b"));
    table.putHashEntry("b", 3);
    assertTrue(table.removeHashEntry(2));
    assertEquals(
        Map.of("a", 1L, "b", 3L), Map.copyOf(table.as(new TypeLiteral<Map<String, Long>>() {})));
    assertEquals(4, diesel("t.sum").asInt());
  }

  @Test
  void aLargeTableGivesEachKeyOnceWhileItsEntriesAreRemoved() {
    Value table = diesel("let t := new_hash_table[int, int](); do(2500, &(i){ t!i := i; }); t");
    List<Integer> seen = new ArrayList<>();
    for (Value keys = table.getHashKeysIterator(); keys.hasIteratorNextElement(); ) {
      int key = keys.getIteratorNextElement().asInt();
      seen.add(key);
      if (key % 2 == 0) {
        table.removeHashEntry(key);
      }
    }
    assertEquals(IntStream.range(0, 2500).boxed().toList(), seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1, 2].as_set", "[1, 2].as_list", "new_interval(1, 2)", "[1, 2].as_bag"})
  void collectionsIterate(String code) {
    List<Long> seen = new ArrayList<>();
    diesel(code).as(new TypeLiteral<Iterable<Long>>() {}).forEach(seen::add);
    assertEquals(List.of(1L, 2L), seen);
  }

  @Test
  void closuresExecute() {
    Value add = diesel("&(a, b){ print_line(a); a + b }");
    assertEquals(3.5, add.execute(1, 2.5).asDouble());
    assertEquals("1\n", printed());
    assertEquals(5, add.as(IntBinaryOperator.class).applyAsInt(2, 3));
    assertThrows(IllegalArgumentException.class, () -> add.execute(1));
    assertThrows(IllegalArgumentException.class, () -> add.execute(1, 2, 3));
    assertEquals(1, add.getSourceLocation().getStartLine());
  }

  @Test
  void aReturnFromAMethodThatHasEndedIsAnError() {
    Value late = diesel("fun make():any { { ^ 1 } } make()");
    assertFalse(assertThrows(PolyglotException.class, late::execute).isInternalError());
  }
}
