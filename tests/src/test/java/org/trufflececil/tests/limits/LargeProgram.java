package org.trufflececil.tests.limits;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Programs that grow in one direction. Each prints its own size. */
enum LargeProgram {
  TERMS_OF_A_SUM(5_000, "print_line(0", " + 1", ");"),
  DOTS_IN_A_RUN(5_000, "print_line(0", ".succ", ");"),
  ELEMENTS_OF_A_LITERAL(100_000, "print_line([0", ", 1", "].sum);"),
  DEPTH_OF_INHERITANCE(
      1_000,
      "class C0; fun depth(:C0);",
      "class C<i> isa C<h>; method depth(@C<i>) { <i> }",
      "print_line(depth(new C<n>));"),
  CLASSES_WITH_A_METHOD_EACH(
      10_000,
      "fun one(c); let var sum := 0;",
      "class C<i>; method one(@C<i>) { 1 } sum := sum + one(new C<i>);",
      "print_line(sum);"),
  FUNCTIONS_THAT_CALL_EACH_OTHER(
      5_000, "fun f0() { 0 }", "fun f<i>() { f<h>() + 1 }", "print_line(f<n>());"),
  VARIABLES_OF_ONE_BODY(
      5_000, "fun f() { let v0 := 0;", "let v<i> := v<h> + 1;", "v<n> } print_line(f());"),
  FIELDS_OF_ONE_CLASS(1_000, "class C;", "field f<i>(:C) { <i> }", "print_line((new C).f<n>);"),
  IMPORTED_MODULES(
      500,
      "let var sum := 0;",
      "module M<i> { public fun f<i>() { 1 } } import M<i>; sum := sum + f<i>();",
      "print_line(sum);"),
  PREDICATES_OF_ONE_FUNCTION(
      100,
      "fun which(n);",
      "predicate p<i> isa int when int = <i>; method which(@p<i>) { <i> }",
      "print_line(which(<n>));"),
  RESENDS_IN_A_CHAIN(
      200,
      "class C0; fun depth(:C0) { 0 }",
      "class C<i> isa C<h>; method depth(c@C<i>) { resend + 1 }",
      "print_line(depth(new C<n>));");

  private final int size;
  private final String head;
  private final String part;
  private final String tail;

  /** In {@code part}, {@code <i>} counts from 1 and {@code <h>} is one less. */
  LargeProgram(int size, String head, String part, String tail) {
    this.size = size;
    this.head = head;
    this.part = part;
    this.tail = tail;
  }

  /** A size well above that of real programs. */
  int size() {
    return size;
  }

  String text(int parts) {
    return IntStream.rangeClosed(1, parts)
        .mapToObj(i -> part.replace("<i>", "" + i).replace("<h>", "" + (i - 1)))
        .collect(Collectors.joining("\n", head + "\n", "\n" + tail.replace("<n>", "" + parts)));
  }
}
