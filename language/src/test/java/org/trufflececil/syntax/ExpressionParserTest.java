package org.trufflececil.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Expr;

class ExpressionParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      a + b * c ==> chain<+ *>(a b c)
      - a.b + ! - c ==> chain<+>(-(b(a)) !(-(c)))
      a.f(b).g ==> g(f(a b))
      3.abs ==> abs(3)
      _+(3, 4) _max 5 ==> chain<max>(+(3 4) 5)
      x_1 +_ov set_!(y) ==> chain<+_ov>(x_1 set_!(y))
      v!i := x ==> assign(chain<!>(v i) x)
      x:=-1 ==> assign(x -(1))
      a || [b] ==> chain<||>(a [b])
      a || [b] || [c, d] ==> chain<|| ||>(a [b] [c d])
      a +[int] b ==> chain<+[int]>(a b)
      a M$+ $b ==> chain<M$+>(a $b)
      a.M$N$f[T] ==> M$N$f[T](a)
      new $A { x := 1, y@B := 2 }.x ==> x(new<$A>/2)
      a & { b } ==> chain<&>(a closure/0{b})
      a & &(x, :T, e@E):R { ^ x } ==> chain<&>(a closure/3{return(x)})
      (let x := 1; x; ^) ==> {<Let> x return}
      [:int|char: 1, 2] ==> [1 2]
      resend(a@A, b + 1) & resend ==> chain<&>(resend/2 resend)
      a (-- b (-- c --) --) + d -- e ==> chain<+>(a d)
      type + end.with(get, put, by) ==> chain<+>(type with(end get put by))
      new(class, object, let) ==> new(class object let)
      """)
  void diesel(String text, String tree) {
    assertEquals(tree, Trees.all(Trees.parse(Dialect.DIESEL, text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      a $ b ==> chain<$>(a b)
      M$a <$> b ==> chain<<$>>(M$a b)
      &&(y){ y } ==> closure/1{y}
      f(object isa A, b) ==> f(new<A b>/0)
      f(object isa A, b.c, d) ==> f(new<A>/0 c(b) d)
      f(object isa A, object isa B) ==> f(new<A>/0 new<B>/0)
      f(object, 1) ==> f(new<>/0 1)
      concrete object inherits A subtypes B, C[T] { x := object isa D, y := 1 } ==> new<A B C[T]>/2
      { object o; method m(@o) { 1 } m(o) } ==> closure/0{<ClassLike> <Callable> m(o)}
      """)
  void cecil(String text, String tree) {
    assertEquals(tree, Trees.all(Trees.parse(Dialect.CECIL, text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      A | B & C | D ==> or(or(A and(B C)) D)
      (A | B) & C ==> and(or(A B) C)
      A|&():B ==> or(A closure( -> B))
      &(x:A, :B, C):D|E ==> closure(A B C -> or(D E))
      M$list[`S>=T<=&(U)] ==> M$list[bind(S T closure(U -> -))]
      """)
  void types(String text, String tree) {
    assertEquals(
        tree,
        Trees.show(
            Trees.only(Decl.Synonym.class, Dialect.DIESEL, "synonym s = " + text + ";").type()));
  }

  @Test
  void literalsHaveTheirOwnJavaClasses() {
    assertEquals(255L, literal(Dialect.DIESEL, "16_fF"));
    assertEquals(Long.MAX_VALUE, literal(Dialect.DIESEL, "9223372036854775807"));
    assertEquals(BigInteger.TWO.pow(63), literal(Dialect.DIESEL, "9223372036854775808"));
    assertEquals(
        BigInteger.TEN.pow(5001).subtract(BigInteger.ONE),
        literal(Dialect.DIESEL, "9".repeat(5001)));
    assertEquals(0.1f, literal(Dialect.DIESEL, "0.1"));
    assertEquals(0.002, literal(Dialect.DIESEL, "2E-3D"));
    assertEquals(0.015f, literal(Dialect.CECIL, "1.5^-2"));
    assertEquals(0x1F600, literal(Dialect.DIESEL, "'\uD83D\uDE00'"));
    assertEquals((int) '\'', literal(Dialect.DIESEL, "'\\''"));
  }

  @Test
  void escapes() {
    assertEquals("\n\t\"\\?\0", literal(Dialect.DIESEL, "\"\\n\\T\\\"\\\\\\?\\0\""));
    assertEquals("A1BCe", literal(Dialect.DIESEL, "\"\\x411\\d66\\o103\\101\""));
    assertEquals("A", literal(Dialect.CECIL, "\"\\101\""));
    assertEquals("ab\nc", literal(Dialect.DIESEL, "\"a\\ \r\n\t\\b\r\nc\""));
  }

  private static Object literal(Dialect dialect, String text) {
    return Trees.only(Expr.Literal.class, dialect, text).value();
  }
}
