package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a Java host sees of objects, classes and exceptions. */
class ObjectsTest extends Embedded {
  private static final String SHAPES =
      """
      abstract class Shape;
      class Rect isa Shape;
      var field width(:Rect):int;
      field height(:Rect):int;
      field label(:Shape):string { print_line("default"); "shape" }
      fun area(:Shape):int;
      method area(r@Rect):int { r.width * r.height }
      fun fits(r:Rect, x:any):string { "int" }
      method fits(r@Rect, @string):string { "string" }
      predicate Square isa Rect when Rect.width = Rect.height;
      let rect := new Rect { width := 2, height := 3 };
      rect""";

  /** What a host expects of a shape. */
  public interface Shape {
    int area();

    int width();

    String fits(Object other);
  }

  @Test
  void fieldsAreMembers() {
    Value rect = diesel(SHAPES);
    assertEquals(List.of("width", "height", "label"), List.copyOf(rect.getMemberKeys()));
    assertEquals("", printed());
    rect.putMember("width", 5);
    assertEquals(15, diesel("rect.area").asInt());
    assertEquals("shape", rect.getMember("label").asString());
    assertThrows(UnsupportedOperationException.class, () -> rect.putMember("height", 1));
    assertFalse(rect.hasMember("depth"));
    assertFalse(rect.hasMember("keys"));
    assertEquals(rect, diesel("rect"));
  }

  @Test
  void invokingAMemberSendsTheMessage() {
    Value rect = diesel(SHAPES);
    assertEquals(6, rect.invokeMember("area").asInt());
    assertEquals(6, rect.getMember("area").execute().asInt());
    assertEquals("string", rect.invokeMember("fits", "x").asString());
    assertThrows(IllegalArgumentException.class, () -> rect.invokeMember("area", 1));
    assertThrows(UnsupportedOperationException.class, () -> rect.invokeMember("volume"));
    diesel("fun volume(r:Rect):int { 0 }");
    assertEquals(0, rect.invokeMember("volume").asInt());
  }

  @Test
  void anObjectImplementsAnInterface() {
    Shape shape = diesel(SHAPES).as(Shape.class);
    assertEquals(6, shape.area());
    assertEquals(2, shape.width());
    assertEquals("int", shape.fits(1));
  }

  @Test
  void aMethodThatOverridesAFieldIsWhatIsRead() {
    diesel(SHAPES);
    Value unit =
        diesel("class Unit isa Rect; method height(@Unit):int { 1 } new Unit { height := 9 }");
    assertEquals(1, unit.getMember("height").asInt());
    assertNull(unit.getMember("width"));
  }

  @Test
  void anObjectBringsThePublicFunctionsOfItsModule() {
    Value account =
        diesel(
            """
            module Bank {
              public class Account;
              private field secret(:Account):int { 7 }
              public shared var field rate(:Account):int { 2 }
              public fun balance(a:Account):int { a.secret * a.rate }
              private fun audit(a:Account):int { 0 }
            }
            new Bank$Account""");
    assertEquals(Set.of("rate"), account.getMemberKeys());
    account.putMember("rate", 3);
    assertEquals(21, account.invokeMember("balance").asInt());
    assertFalse(account.canInvokeMember("audit"));
    assertEquals("Bank$Account", account.getMetaObject().getMetaQualifiedName());
  }

  @Test
  void classesAreMetaObjects() {
    Value rect = diesel(SHAPES);
    Value shape = bindings().getMember("Shape");
    assertEquals(bindings().getMember("Rect"), rect.getMetaObject());
    assertEquals(shape, rect.getMetaObject().getMetaParents().getArrayElement(0));
    assertTrue(shape.isMetaInstance(rect));
    assertFalse(shape.isMetaInstance(1));
    assertFalse(shape.canInstantiate());
    assertFalse(bindings().getMember("Square").isMetaInstance(rect));
    Value square = rect.getMetaObject().newInstance(Map.of("width", 4, "height", 4));
    assertTrue(bindings().getMember("Square").isMetaInstance(square));
    assertThrows(PolyglotException.class, () -> rect.getMetaObject().newInstance(Map.of("x", 1)));
  }

  @Test
  void aCecilParentIsAnObjectAndAMetaObject() {
    Value child =
        cecil(
            """
            template object point;
            var field x(@point);
            method twice(p@point) { p.x * 2 }
            concrete object isa point { x := 4 }""");
    Value point = context.getBindings("cecil").getMember("point");
    assertEquals(8, child.invokeMember("twice").asInt());
    assertTrue(point.isMetaInstance(child));
    assertEquals(point, child.getMetaObject());
    assertFalse(child.isMetaObject());
  }

  @Test
  void toStringIsPrintStringUnlessThatFails() {
    Value rect = diesel(SHAPES);
    diesel("method print_string(r@Rect):string { \"width \" || r.width.print_string }");
    assertEquals("width 2", rect.toString());
    assertEquals(
        "Rect{width := ?, height := 1, label := \"shape\"}",
        diesel("let r := new Rect { height := 1 }; r.label; r").toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void anExceptionKeepsItsMessagePlaceAndStack(int calls) {
    String code =
        """
        class Refused isa exception;
        field code(:Refused):int;
        method message(e@Refused):string { "code " || e.code.print_string }
        fun inner(n:int):void { raise(new Refused { code := n }) }
        fun middle(n:int):void { inner(n) }
        fun outer(n:int):void { middle(n) }
        """;
    context.eval(Source.newBuilder("diesel", code, "rules.diesel").buildLiteral());
    Value outer = bindings().getMember("outer");
    for (int call = 1; call < calls; call++) {
      assertThrows(PolyglotException.class, () -> outer.execute(0));
    }
    PolyglotException failure = assertThrows(PolyglotException.class, () -> outer.execute(7));
    assertEquals("uncaught Refused: code 7", failure.getMessage());
    assertEquals(4, failure.getSourceLocation().getStartLine());
    assertEquals(7, failure.getGuestObject().getMember("code").asInt());
    assertTrue(bindings().getMember("Refused").isMetaInstance(failure.getGuestObject()));
    List<String> frames = new ArrayList<>();
    for (PolyglotException.StackFrame frame : failure.getPolyglotStackTrace()) {
      if (frame.isGuestFrame()) {
        frames.add(frame.getRootName() + ":" + frame.getSourceLocation().getStartLine());
      }
    }
    assertEquals(List.of("inner:4", "middle:5", "outer:6"), frames);
  }

  @Test
  void anExceptionObjectCanBeThrown() {
    Value exception = diesel("class Late isa exception; new Late");
    assertEquals(
        "uncaught Late",
        assertThrows(PolyglotException.class, exception::throwException).getMessage());
  }

  @Test
  void aSyntaxErrorSaysSo() {
    PolyglotException failure = assertThrows(PolyglotException.class, () -> diesel("1;\nfoo(1,"));
    assertTrue(failure.isSyntaxError());
    assertTrue(failure.isIncompleteSource());
    assertEquals(2, failure.getSourceLocation().getStartLine());
  }
}
