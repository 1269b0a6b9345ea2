package org.trufflececil.syntax;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.trufflececil.syntax.tree.Dialect.CECIL;
import static org.trufflececil.syntax.tree.Dialect.DIESEL;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflececil.syntax.tree.Body;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Generics;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.Relation;

class DeclarationParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      DIESEL ==> fun f(x, :A, y:B); ==> FUNCTION x - -, null - A, y - B
      DIESEL ==> fun signature(x) { } ==> FUNCTION x - -
      DIESEL ==> method signature(x@A) { } ==> METHOD x A A
      DIESEL ==> method signature M$+(x@T <= A, @B) { }; ==> METHOD_AND_SIGNATURE x A bind(T - A), null B B
      DIESEL ==> signature f(A):B; ==> SIGNATURE A - -
      CECIL ==> signature f(A, n:B, :C):B; ==> SIGNATURE null - A, n - B, null - C
      CECIL ==> method f(x@A, y@:B, @C:D) { } ==> METHOD_AND_SIGNATURE x A -, y B B, null C D
      CECIL ==> method implementation f(x@:`T <= A[T]) { } ==> METHOD x A[T] bind(T - A[T])
      """)
  void formals(Dialect dialect, String text, String expected) {
    Decl.Callable callable = Trees.only(Decl.Callable.class, dialect, text);
    String formals =
        callable.formals().stream()
            .map(f -> f.name() + " " + Trees.show(f.specializer()) + " " + Trees.show(f.type()))
            .collect(Collectors.joining(", "));
    assertEquals(expected, callable.contribution() + " " + formals);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      DIESEL ==> var field f(:A); ==> FUNCTION PROTECTED PROTECTED
      DIESEL ==> public shared var field method f(@A) { 1 } ==> METHOD PUBLIC PUBLIC
      DIESEL ==> public get var field method signature f(@A); ==> METHOD_AND_SIGNATURE PUBLIC PROTECTED
      DIESEL ==> private put var field method(:A); ==> FUNCTION PROTECTED PRIVATE
      CECIL ==> protected get private set var field f(@A) := 1; ==> METHOD_AND_SIGNATURE PROTECTED PRIVATE
      CECIL ==> field implementation f(@A); ==> METHOD PUBLIC PUBLIC
      CECIL ==> var field signature f(A):int; ==> SIGNATURE PUBLIC PUBLIC
      """)
  void fields(Dialect dialect, String text, String expected) {
    Decl.Field field = Trees.only(Decl.Field.class, dialect, text);
    assertEquals(
        expected,
        field.contribution() + " " + field.header().privacy() + " " + field.setterPrivacy());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      DIESEL ==> class A[T] where T <= B isa C, D; ==> CLASS TEMPLATE [ISA, ISA]
      DIESEL ==> abstract class A (** sealed **); ==> CLASS ABSTRACT []
      DIESEL ==> prim class A; ==> CLASS PRIMITIVE []
      DIESEL ==> object a isa A { x := 1 } ==> OBJECT CONCRETE [ISA]
      DIESEL ==> predicate p isa A when A.x = 1; ==> PREDICATE ABSTRACT [ISA]
      CECIL ==> object a subtypes A | B inherits C isa D where T <= E; ==> OBJECT DYNAMIC [SUBTYPES, INHERITS, ISA]
      CECIL ==> template representation a; ==> REPRESENTATION TEMPLATE []
      CECIL ==> type t subtypes u; ==> TYPE ABSTRACT [SUBTYPES]
      """)
  void classes(Dialect dialect, String text, String expected) {
    Decl.ClassLike declared = Trees.only(Decl.ClassLike.class, dialect, text);
    assertEquals(
        expected,
        declared.form()
            + " "
            + declared.role()
            + " "
            + declared.relations().stream().map(Relation::kind).toList());
  }

  @Test
  void theHeaderGathersWhatIsSpreadOverADeclaration() {
    String heading =
        "forall T where T <= A: public fun f[U](x:T):U where A >= U, g(:T):U, signature <(:T, :T):bool, B[`V] (** a, b **) (** c **)";
    Decl.Callable callable = Trees.only(Decl.Callable.class, DIESEL, heading + " { x } -- done");
    Generics generics = callable.header().generics();
    assertEquals(heading, callable.heading().text());
    assertEquals(heading + " { x }", callable.span().text());
    assertEquals(
        "T U", generics.forall().getFirst().name() + " " + generics.explicit().getFirst().name());
    assertEquals(
        List.of("Subtype", "Subtype", "Signature", "Signature", "Pattern"),
        generics.constraints().stream().map(c -> c.getClass().getSimpleName()).toList());
    assertEquals("U", Trees.show(((Constraint.Subtype) generics.constraints().get(1)).sub()));
    assertEquals("a b c", Trees.all(callable.header().pragmas()));
  }

  @Test
  void primitiveCodeInBracesIsNotTokenized() {
    Decl.Callable callable =
        Trees.only(
            Decl.Callable.class,
            DIESEL,
            "fun f() { prim c_++ { if (a) { '\" } } java: \"f\" rtl {x} }");
    assertEquals(
        Map.of("c_++", " if (a) { '\" } ", "java", "f", "rtl", "x"),
        ((Body.Primitive) requireNonNull(callable.body())).bindings());
  }

  @Test
  void modulesEndInFourWays() {
    List<Item> items =
        Trees.parse(
            DIESEL,
            "module A { a; } module B; b; end module; module C; c; end module C; module D; d; module E; e");
    assertEquals(
        List.of("a", "b", "c", "d <Module>"),
        items.stream().map(m -> Trees.all(((Decl.Module) m).items())).toList());
  }

  @Test
  void theExtendsClauseOfACecilModuleIsItsFirstItem() {
    assertEquals(
        "<Import> <Friend>",
        Trees.all(
            Trees.only(Decl.Module.class, CECIL, "module A extends B, C { friend D; }").items()));
  }

  @Test
  void documentationIsTheCommentDirectlyAbove() {
    List<Item> items =
        Trees.parse(
            DIESEL, "-- File.\n\n-- One.\n--\n--   Two.\nclass A; class B;\n-- Apart.\n\nclass C;");
    assertEquals(
        List.of("One.\n\n  Two.", "", ""),
        items.stream().map(item -> DocComments.above(item.span())).toList());
    assertEquals("File.", DocComments.atTop(items.getFirst().span().source()));
  }
}
