package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** The top level as a host sees it. */
class BindingsTest extends Embedded {
  /** What a host expects of a script. */
  public interface Script {
    String meet(Object a, Object b);
  }

  private static final String MEET =
      """
      fun meet(a:any, b:any):string { "any" }
      method meet(a@int, b:any):string { "left" }
      method meet(a:any, b@string):string { "right" }
      """;

  @Test
  void theProgramsNamesAreListed() {
    diesel("let x := 1; object red; class Car; fun go():int { 1 } module M { public let y := 2; }");
    assertEquals(Set.of("x", "red", "Car", "go", "M"), bindings().getMemberKeys());
    assertEquals(diesel("red"), bindings().getMember("red"));
    assertEquals(2, bindings().getMember("M").getMember("y").asInt());
    assertEquals(2, bindings().getMember("M$y").asInt());
    assertEquals(1, context.getBindings("cecil").invokeMember("go").asInt());
    assertFalse(bindings().hasMember("nothing"));
  }

  @Test
  void theLibraryIsThereToo() {
    assertEquals(6, bindings().invokeMember("gcd", 12, 18).asInt());
    assertEquals(5, bindings().invokeMember("+", 2, 3).asInt());
    assertEquals(0, bindings().invokeMember("new_array").getArraySize());
  }

  @Test
  void aModuleShowsWhatIsPublic() {
    diesel(
        "module M { public fun f():int { g() } private fun g():int { 3 } public let var n := 0; }");
    Value module = bindings().getMember("M");
    assertEquals(Set.of("f", "n"), module.getMemberKeys());
    assertEquals(3, module.invokeMember("f").asInt());
    module.putMember("n", 4);
    assertEquals(4, diesel("import M; n").asInt());
    assertEquals(Set.of("M", "f", "n"), bindings().getMemberKeys());
  }

  @Test
  void aFunctionDispatchesOnAllArguments() {
    diesel(MEET);
    Value meet = bindings().getMember("meet");
    assertEquals("left", meet.execute((byte) 1, 2).asString());
    assertEquals("right", meet.execute(1.0, "s").asString());
    assertEquals("any", bindings().as(Script.class).meet(true, new Object()));
    String ambiguous = assertThrows(PolyglotException.class, () -> meet.execute(1, "s")).toString();
    assertTrue(ambiguous.contains("message ambiguous"), ambiguous);
    assertThrows(IllegalArgumentException.class, () -> meet.execute(1));
  }

  @Test
  void aFunctionThatIsKeptFollowsTheLiveProgram() {
    diesel(MEET);
    Value meet = bindings().getMember("meet");
    assertEquals("any", meet.execute(1.5, 1).asString());
    cecil("method meet(a@float, b) { \"float\" }");
    diesel("fun meet(a:any):string { \"alone\" }");
    assertEquals("float", meet.execute(1.5, 1).asString());
    assertEquals("alone", meet.execute(1).asString());
  }

  @Test
  void aHostDeclaresAssignsAndRemovesVariables() {
    diesel("let fixed := 1; let var counter := 1; fun read():int { counter + given }");
    bindings().putMember("given", 10);
    assertEquals(11, diesel("read()").asInt());
    bindings().putMember("counter", 2);
    bindings().putMember("given", 20);
    assertEquals(22, diesel("read()").asInt());
    assertThrows(UnsupportedOperationException.class, () -> bindings().putMember("fixed", 2));
    assertThrows(RuntimeException.class, () -> bindings().putMember("a := 1; b", 2));
    assertTrue(bindings().removeMember("given"));
    assertTrue(failureOf("read()").contains("given"));
  }

  @Test
  void aVariableMayTakeANameOfTheLibrary() {
    bindings().putMember("count", 3);
    bindings().putMember("pi", 3);
    assertEquals(6, diesel("count + pi").asInt());
    assertEquals(3, bindings().getMember("count").asInt());
  }
}
