package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What a program sees of the values that a Java host gives it. */
class JavaValuesTest extends Embedded {
  private String kindOf(@Nullable Object value) {
    return bindings().invokeMember("kind", new Object[] {value}).asString();
  }

  @Test
  void valuesDispatchAsOursAndTheRestAsForeign() {
    diesel(
        """
        fun kind(x:any):string { x.class_name }
        method kind(@indexed[`T]):string { "indexed" }
        method kind(@string):string { "string" }
        method kind(@table[`K, `V]):string { "table" }
        method kind(@collection[`T]):string { "collection" }
        method kind(@closure):string { "closure" }
        method kind(@foreign):string { "foreign" }""");
    assertEquals("int", kindOf((short) 1));
    assertEquals("int", kindOf(BigInteger.TEN.pow(30)));
    assertEquals("double_float", kindOf(2.0));
    assertEquals("single_float", kindOf(2f));
    assertEquals("char", kindOf('c'));
    assertEquals("string", kindOf("text"));
    assertEquals("true", kindOf(true));
    assertEquals("void", kindOf(null));
    assertEquals("indexed", kindOf(new int[0]));
    assertEquals("indexed", kindOf(ProxyArray.fromArray(1)));
    assertEquals("table", kindOf(Map.of()));
    assertEquals("collection", kindOf(Set.of()));
    assertEquals("closure", kindOf((Runnable) () -> {}));
    assertEquals("foreign", kindOf(new Object()));
    diesel(
        """
        predicate JavaList isa foreign when foreign.is_instance(java_type("java.util.List"));
        method kind(@JavaList):string { "list" }""");
    assertEquals("list", kindOf(List.of()));
    assertEquals("indexed", kindOf(new int[0]));
  }

  @Test
  void anObjectComesBackAsItself() {
    Object host = new Object();
    assertSame(host, diesel("&(x){ x }").execute(host).asHostObject());
    assertSame(host, diesel("&(x){ [x] }").execute(host).getArrayElement(0).asHostObject());
    assertSame(host, diesel("&(x){ pair(x, 1) }").execute(host).getMember("first").asHostObject());
    assertTrue(
        diesel("&(a, b){ a == b & { [a].as_set.includes(b) } }").execute(host, host).asBoolean());
  }

  @Test
  void aMapIsAskedForKeysInTheFormThatItHasThem() {
    Value update = diesel("&(t){ t!1 := t!1 || \"!\"; t.includes_key(2) }");
    for (Map<?, String> map :
        List.of(
            new HashMap<>(Map.of(1, "a")),
            new HashMap<>(Map.of(1L, "a")),
            new TreeMap<>(Map.of(1, "a")),
            new TreeMap<>(Map.of(1L, "a")))) {
      assertFalse(update.execute(map).asBoolean());
      assertEquals(List.of("a!"), List.copyOf(map.values()));
    }
  }

  @Test
  void aHostExceptionIsCaughtOrGoesOnUnchanged() {
    RuntimeException thrown = new IllegalStateException("from the host");
    bindings()
        .putMember(
            "fail",
            (Runnable)
                () -> {
                  throw thrown;
                });
    assertEquals("from the host", diesel("try(fail, &(e@exception){ e.message })").asString());
    PolyglotException failure =
        assertThrows(
            PolyglotException.class,
            () -> diesel("unwind_protect({ try(fail, &(e){ raise(e) }) }, { print(1) })"));
    assertSame(thrown, failure.asHostException());
    assertEquals("1", printed());
  }

  @Test
  void returnsAndErrorsCrossHostFramesAndRunTheirCleanUps() {
    List<String> log = new ArrayList<>();
    Consumer<Runnable> guarded =
        body -> {
          try {
            body.run();
          } catch (PolyglotException passing) {
            log.add("internal: " + passing.isInternalError());
            throw passing;
          }
        };
    bindings()
        .putMember(
            "guarded",
            (ProxyExecutable)
                arguments -> {
                  guarded.accept(arguments[0].as(Runnable.class));
                  return null;
                });
    diesel("fun leave():int { eval(guarded, { unwind_protect({ ^ 1 }, { print(\"a\") }) }); 2 }");
    assertEquals(1, diesel("leave()").asInt());
    assertEquals("a", printed());
    assertEquals(
        "division by zero",
        diesel("try({ eval(guarded, { 1 / 0 }) }, &(e@division_by_zero){ e.message })").asString());
    assertEquals(List.of("internal: false", "internal: false"), log);
  }

  @Test
  void thePolyglotBindingsAreShared() {
    context.getPolyglotBindings().putMember("given", 20);
    diesel("polyglot_export(\"twice\", polyglot_import(\"given\") * 2)");
    assertEquals(40, context.getPolyglotBindings().getMember("twice").asInt());
    assertEquals("key not found: \"absent\"", failureOf("polyglot_import(\"absent\")"));
  }
}
