package org.trufflececil.tests.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs seeded random operations on a Diesel collection and on its Java counterpart. */
class CollectionsTest {
  private static final int STEPS = 1500;

  /** Growth and shrinkage take turns, so that collections are often both large and empty. */
  private static final int PHASE = 250;

  private final Random random = new Random(2006);
  private final Comparison comparison = new Comparison();

  private boolean grows(int step) {
    return random.nextInt(10) < (step / PHASE % 2 == 0 ? 8 : 1);
  }

  @Test
  void arrayIsLikeAList() {
    List<Integer> model = new ArrayList<>();
    comparison.perform("let a := new_array[int]();");
    for (int step = 0; step < STEPS; step++) {
      if (model.isEmpty() || grows(step)) {
        insert(model, step);
      } else {
        remove(model);
      }
      if (step % 10 == 0) {
        comparison.expect("a", "array{" + Comparison.joined(model) + "}");
      }
    }
    comparison.verify();
  }

  private void insert(List<Integer> model, int element) {
    int index = random.nextInt(model.size() + 1);
    switch (random.nextInt(3)) {
      case 0 -> {
        comparison.perform("a.add_first(%s);".formatted(element));
        model.addFirst(element);
      }
      case 1 -> {
        comparison.perform("a.add_last(%s);".formatted(element));
        model.addLast(element);
      }
      default -> {
        comparison.perform("a.insert_at(%s, %s);".formatted(index, element));
        model.add(index, element);
      }
    }
  }

  private void remove(List<Integer> model) {
    int index = random.nextInt(model.size());
    switch (random.nextInt(3)) {
      case 0 -> comparison.expect("a.remove_first", model.removeFirst());
      case 1 -> comparison.expect("a.remove_last", model.removeLast());
      default -> comparison.expect("a.remove_at(" + index + ")", model.remove(/* index */ index));
    }
  }

  @Test
  void hashTableIsLikeALinkedHashMap() {
    compareTable("new_hash_table", new LinkedHashMap<>());
  }

  @Test
  void hashTableSurvivesCollisions() {
    comparison.perform("method hash(n@int, range:int):int { n % 3 }");
    compareTable("new_hash_table", new LinkedHashMap<>());
  }

  @Test
  void sortedTableIsLikeATreeMap() {
    compareTable("new_sorted_table", new TreeMap<>());
  }

  private void compareTable(String constructor, Map<Integer, Integer> model) {
    comparison.perform("let t := " + constructor + "[int, int]();");
    for (int step = 0; step < STEPS; step++) {
      int key = random.nextInt(-150, 150);
      comparison.expect("t.fetch(%s, { -1 })".formatted(key), model.getOrDefault(key, -1));
      if (model.isEmpty() || grows(step)) {
        comparison.perform("t!(%s) := %s;".formatted(key, step));
        model.put(key, step);
      } else {
        int present = List.copyOf(model.keySet()).get(random.nextInt(model.size()));
        comparison.expect(
            "t.remove_key(%s)".formatted(present), requireNonNull(model.remove(present)));
      }
      if (step % 10 == 0) {
        comparison.expect("t.length", model.size());
        comparison.expect("t.keys.join(\", \")", Comparison.joined(model.keySet()));
        comparison.expect("t.join(\", \")", Comparison.joined(model.values()));
      }
    }
    comparison.verify();
  }

  @Test
  void sortingIsStable() {
    for (int length = 0; length < 70; length++) {
      List<Integer> numbers = random.ints(length, 0, 100).boxed().toList();
      List<Integer> byTens = numbers.stream().sorted(Comparator.comparingInt(n -> n / 10)).toList();
      comparison.expect(
          numbers + ".sort_by_key(&(n){ n / 10 }).join(\", \")", Comparison.joined(byTens));
    }
    comparison.verify();
  }

  @Test
  void setOperationsAreLikeJavas() {
    for (int round = 0; round < 50; round++) {
      List<Integer> a = random.ints(random.nextInt(8), 0, 8).boxed().toList();
      List<Integer> b = random.ints(random.nextInt(20), 0, 8).boxed().toList();
      String operands = "(" + a + ".as_set, " + b + ".as_set)";
      expectSet("union" + operands, Stream.concat(a.stream(), b.stream()));
      expectSet("intersection" + operands, a.stream().filter(b::contains));
      expectSet("difference" + operands, a.stream().filter(n -> !b.contains(n)));
      comparison.expect("is_subset" + operands, b.containsAll(a));
    }
    comparison.verify();
  }

  private void expectSet(String expression, Stream<Integer> elements) {
    String shown = Comparison.joined(elements.distinct().toList());
    comparison.expect(expression, "hash_set{" + shown + "}");
  }

  @Test
  void stringsAreLikeJavasByCodePoint() {
    for (int round = 0; round < 200; round++) {
      String text = randomText(random.nextInt(60));
      String part = randomText(random.nextInt(1, 3));
      comparison.perform("(let s := \"%s\" || \"\"; let part := \"%s\";".formatted(text, part));
      int found = text.indexOf(part);
      comparison.expect("s.length", text.codePoints().count());
      comparison.expect("s.index_of(part, { -1 })", found < 0 ? -1 : text.codePointCount(0, found));
      comparison.expect("s.replace(part, \"<>\")", text.replace(part, "<>"));
      comparison.expect("(s || part).reverse", new StringBuilder(text + part).reverse());
      comparison.expect("s.has_suffix(part)", text.endsWith(part));
      comparison.expect(
          "s < part", Arrays.compare(text.codePoints().toArray(), part.codePoints().toArray()) < 0);
      comparison.perform(");");
    }
    comparison.verify();
  }

  /** The letters take one, two or four bytes in a compact string. */
  private String randomText(int length) {
    List<String> letters = List.of("a", "b", "é", "ﬁ", "🌍");
    return random
        .ints(length, 0, random.nextInt(2, letters.size() + 1))
        .mapToObj(letters::get)
        .collect(Collectors.joining());
  }
}
