package org.trufflececil.tests.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Entries over so few names that they keep replacing, hiding and breaking each other. */
final class RandomEntries {
  private static final List<String> MODULES = List.of("", "M", "N", "M$K");

  private final Random random;
  private final boolean isCecil;
  private int stamp;

  RandomEntries(long seed, boolean isCecil) {
    this.random = new Random(seed);
    this.isCecil = isCecil;
  }

  /** Enough of a program that most random entries are accepted. */
  List<String> opening() {
    return isCecil
        ? List.of("object A; object B isa A; object C;", "module M { } module N { }")
        : List.of(
            "class A; class B isa A; class C;",
            "fun f(a) { 0 } fun g(a) { 0 } var field x(:A) { 0 }",
            "module M { } module N { }");
  }

  String next() {
    return switch (random.nextInt(20)) {
      case 0, 1, 2 -> ":module " + pick("", "", "M", "N", "M$K");
      case 3, 4 -> ":delete " + pick("f", "g", "x", "u", "v", "o", "P", "C", "K", "import N", "+-");
      case 5 -> ":delete " + pick("f", "g", "x") + "(" + pick("@A", "@B", "@P", "a") + ")";
      case 6 -> module();
      case 7 -> pick("u", "v", "o") + ".x := " + stamp() + ";";
      case 8 -> pick("u", "v") + " := " + value() + ";";
      case 9, 10 -> String.join("\n", observations());
      case 11 -> declaration() + " " + declaration();
      default -> declaration();
    };
  }

  /** Entries that show what the program does, from every module. */
  List<String> probes() {
    List<String> lines = new ArrayList<>();
    for (String module : MODULES) {
      lines.add(":module " + (module.isEmpty() ? "" : "$" + module));
      lines.addAll(observations());
    }
    return lines;
  }

  private List<String> observations() {
    List<String> lines = new ArrayList<>(List.of("u", "v", "1 +- 2 -+ 3 +- 4"));
    for (String receiver : List.of(instance("A"), instance("B"), instance("C"), "o", "u")) {
      Stream.of("f", "g", "x").forEach(name -> lines.add(name + "((" + receiver + "))"));
    }
    return lines;
  }

  private String module() {
    String members =
        Stream.generate(this::declaration)
            .limit(random.nextInt(4))
            .collect(Collectors.joining(" "));
    String parents = isCecil ? pick("", "", " extends N") : "";
    return "module " + pick("M", "N", "K") + parents + " { " + members + " }";
  }

  private String declaration() {
    String privacy = pick("", "public ", "public ", "private ", "protected ");
    String type = pick("A", "B", "C");
    String function = pick("f", "g");
    return switch (random.nextInt(16)) {
      case 0 ->
          privacy + (isCecil ? "object " : "class ") + type + pick("", " isa A", " isa C") + ";";
      case 1 -> (isCecil ? "extend " : "extend class ") + type + " isa " + pick("A", "C") + ";";
      case 2 -> privacy + "predicate P isa A when A.x " + pick("<", ">") + " " + stamp / 2 + ";";
      case 3 -> privacy + "object o isa " + type + pick("", " { x := " + stamp() + " }") + ";";
      case 4, 5 -> privacy + pick("let ", "let var ") + pick("u", "v") + " := " + value() + ";";
      case 6 -> privacy + "import " + pick("M", "N", "M, N", "N { f as g }", "M$K") + ";";
      case 7, 8 -> field(privacy, type);
      case 9 -> precedence();
      case 10, 11 ->
          privacy
              + (isCecil ? "method " : "fun ")
              + function
              + "(a"
              + pick("", ":" + type)
              + ") "
              + body();
      case 12 -> "method " + pick("x(a@" + type + ")", "set_x(a@" + type + ", b)") + " { 7 }";
      default ->
          (isCecil ? privacy : "")
              + pick("method ", "method ", isCecil ? "implementation " : "method signature ")
              + (function + "(a" + pick("@A", "@B", "@C", "@P", "@o", "") + ") " + body());
    };
  }

  private String field(String privacy, String owner) {
    String kind = pick("", "var ", "var ", "shared var ") + "field ";
    if (isCecil) {
      return privacy + kind + "x(@" + owner + ") := " + stamp() + ";";
    }
    return pick(privacy + kind + "x(:", kind + "method x(@") + owner + ") { " + stamp() + " }";
  }

  private String precedence() {
    String keyword = isCecil ? "method" : "fun";
    return pick(
        "%1$s +-(a, b) { a * 3 - b } %1$s -+(a, b) { a - b * 5 }".formatted(keyword),
        "precedence +-, -+ " + pick("left", "right") + "_associative;",
        "precedence +- "
            + pick("left", "right")
            + "_associative "
            + pick("above", "below")
            + " -+;",
        "precedence -+ left_associative;");
  }

  private String body() {
    String own = stamp();
    return "{ "
        + pick(
            own,
            own,
            own + " + a.x",
            own + " + resend",
            "u",
            "v := " + own + "; 1",
            "a.x := 3; a.x")
        + " }";
  }

  private String value() {
    return pick(
        stamp(), "u", "v", "o.x", "f(o)", instance(pick("A", "B")), instance("B") + " { x := 1 }");
  }

  private String instance(String type) {
    return (isCecil ? "object isa " : "new ") + type;
  }

  /** A number that tells this piece of code from all others. */
  private String stamp() {
    return Integer.toString(++stamp);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
