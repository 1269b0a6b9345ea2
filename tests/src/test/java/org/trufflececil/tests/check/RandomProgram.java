package org.trufflececil.tests.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A fully typed program with one declaration or statement on each line. It is mostly right: now and
 * then it writes an expression or a method with no regard to the types.
 */
final class RandomProgram {
  /** A class, or a class inside one of {@link #WRAPPERS}. */
  private record Kind(int wrapper, int element) {
    @Override
    public String toString() {
      return WRAPPERS.get(wrapper).replace("#", "C" + element);
    }
  }

  private record Variable(String name, Kind kind) {}

  private record Header(List<Kind> formals, Kind result) {}

  private static final List<String> WRAPPERS = List.of("#", "Box[#]", "View[#]", "&():#");
  private static final int CLASSES = 7;
  private static final String GENERICS =
      """
      abstract class View[T] isa View[`S >= T];
      class Box[T] isa View[T];
      var field item(:Box[`T]):T;
      fun look(:View[`T]):T;
      method look(b@Box[`T]):T { b.item }
      fun box(x:`T):Box[T] { new Box[T] { item := x } }
      fun swap_in(b:Box[`T], x:T):T { b.item := x; b.item }
      let var turn:int := 0;
      fun toss():bool { turn := turn + 1; turn % 3 = 0 }
      fun either(a:`T, b:T):T { if(toss(), { a }, { b }) }
      """;

  private final Random random;
  private final List<String> lines = new ArrayList<>(GENERICS.lines().toList());
  private final List<List<Integer>> parents = new ArrayList<>();
  private final List<Header> functions = new ArrayList<>();

  RandomProgram(Random random) {
    this.random = random;
    for (int index = 0; index < CLASSES; index++) {
      parents.add(index == 0 ? List.of() : random.ints(2, 0, index).distinct().boxed().toList());
      String names = parents.get(index).stream().map(each -> "C" + each).collect(joining());
      lines.add("class C" + index + (index == 0 ? "" : " isa " + names) + ";");
      lines.add(
          "fun is_c%d(:C%d):void; method is_c%d(@C%d):void { }"
              .formatted(index, index, index, index));
    }
    for (int index = 0; index < 25; index++) {
      addFunction();
    }
    for (int index = 0; index < 300; index++) {
      lines.add(call(random.nextInt(functions.size()), List.of(), 3) + "; print(1);");
    }
  }

  List<String> lines() {
    return lines;
  }

  private void addFunction() {
    Header header =
        new Header(Stream.generate(this::kind).limit(1 + random.nextInt(2)).toList(), kind());
    String name = "f" + functions.size();
    List<Variable> formals = new ArrayList<>();
    header.formals().forEach(kind -> formals.add(new Variable("x" + formals.size(), kind)));
    String written =
        formals.stream().map(each -> each.name() + ":" + each.kind()).collect(joining());
    lines.add("fun %s(%s):%s;".formatted(name, written, header.result()));
    Set<List<String>> taken = new HashSet<>();
    for (int index = random.nextInt(4); index >= 0; index--) {
      addMethod(name, header, index == 0 && !slips(), taken);
    }
    functions.add(header);
  }

  private void addMethod(String name, Header header, boolean isGeneral, Set<List<String>> taken) {
    List<Variable> formals = new ArrayList<>();
    List<String> specializers = new ArrayList<>();
    StringJoiner written = new StringJoiner(", ");
    for (Kind declared : header.formals()) {
      boolean isSpecialized = !isGeneral && declared.wrapper() == 0 && random.nextBoolean();
      Kind own = isSpecialized || slips() ? below(declared) : declared;
      formals.add(new Variable("x" + formals.size(), own));
      specializers.add(isSpecialized ? own.toString() : "");
      written.add(formals.getLast().name() + (isSpecialized ? "@" : ":") + own);
    }
    Kind result = slips() ? new Kind(header.result().wrapper(), 0) : header.result();
    if (taken.add(specializers)) {
      String probes = formals.stream().map(RandomProgram::probe).collect(Collectors.joining());
      String body = probes + expression(result, formals, 2);
      lines.add("method %s(%s):%s { %s }".formatted(name, written, result, body));
    }
  }

  /** A statement that is understood only if the variable really holds what its type says. */
  private static String probe(Variable variable) {
    Kind kind = variable.kind();
    String unwrap = List.of("", ".item", ".look", ".eval").get(kind.wrapper());
    return "%s%s.is_c%d; ".formatted(variable.name(), unwrap, kind.element());
  }

  private String expression(Kind asked, List<Variable> variables, int depth) {
    Kind kind = slips() ? new Kind(asked.wrapper(), random.nextInt(CLASSES)) : asked;
    for (Variable variable : variables) {
      if (fits(variable.kind(), kind) && random.nextBoolean()) {
        return variable.name();
      }
    }
    for (int tries = 0; depth > 0 && tries < 3 && !functions.isEmpty(); tries++) {
      int function = random.nextInt(functions.size());
      if (fits(functions.get(function).result(), kind)) {
        return call(function, variables, depth);
      }
    }
    Function<Integer, String> inner =
        wrapper -> expression(new Kind(wrapper, kind.element()), variables, depth - 1);
    return switch (kind.wrapper()) {
      case 0 -> depth > 0 ? compound(inner) : "new " + below(kind);
      case 1 -> "new %s { item := %s }".formatted(kind, inner.apply(0));
      case 2 -> "box(%s)".formatted(inner.apply(0));
      default -> "{ %s }".formatted(inner.apply(0));
    };
  }

  private String compound(Function<Integer, String> inner) {
    return switch (random.nextInt(5)) {
      case 0 -> "either(%s, %s)".formatted(inner.apply(0), inner.apply(0));
      case 1 -> "look(%s)".formatted(inner.apply(2));
      case 2 -> "eval(%s)".formatted(inner.apply(3));
      case 3 -> "swap_in(%s, %s)".formatted(inner.apply(1), inner.apply(0));
      default -> inner.apply(0);
    };
  }

  private String call(int function, List<Variable> variables, int depth) {
    String arguments =
        functions.get(function).formals().stream()
            .map(formal -> expression(formal, variables, depth - 1))
            .collect(joining());
    return "f%d(%s)".formatted(function, arguments);
  }

  private boolean slips() {
    return random.nextInt(25) == 0;
  }

  private Kind kind() {
    int wrapper = random.nextBoolean() ? 0 : random.nextInt(WRAPPERS.size());
    return new Kind(wrapper, random.nextInt(CLASSES / 2 + 1));
  }

  private Kind below(Kind kind) {
    int element = random.nextInt(CLASSES);
    return descends(element, kind.element()) ? new Kind(kind.wrapper(), element) : below(kind);
  }

  private boolean fits(Kind actual, Kind wanted) {
    return actual.equals(wanted)
        || (actual.wrapper() == wanted.wrapper()
            && wanted.wrapper() != 1
            && descends(actual.element(), wanted.element()));
  }

  private boolean descends(int lower, int upper) {
    return lower == upper || parents.get(lower).stream().anyMatch(each -> descends(each, upper));
  }

  private static Collector<CharSequence, ?, String> joining() {
    return Collectors.joining(", ");
  }
}
