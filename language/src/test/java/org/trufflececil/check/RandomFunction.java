package org.trufflececil.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small random hierarchy with one function, and what trying every tuple says of that. */
final class RandomFunction {
  /** What can be wrong with a function, by the words of the warning. */
  static final List<String> FAULTS = List.of("incompletely", "inconsistently", "does not conform");

  private record Case(List<Integer> specializers, List<Integer> formals, int result) {}

  private record Division(int whole, List<Integer> parts, boolean covers, boolean isDisjoint) {}

  private static final int UNSPECIALIZED = -1;

  private final Random random;
  private final int plainCount;
  private final int size;
  private final List<List<Integer>> parents = new ArrayList<>();
  private final List<BitSet> ancestors = new ArrayList<>();
  private final BitSet concrete = new BitSet();
  private final List<Division> divisions = new ArrayList<>();
  private final List<Integer> formals;
  private final int result;
  private final Map<List<Integer>, Case> methods = new LinkedHashMap<>();

  /** Classes are numbered from the root, and the predicate classes come last. */
  RandomFunction(Random random) {
    this.random = random;
    plainCount = 2 + random.nextInt(6);
    size = plainCount + Math.max(0, random.nextInt(7) - 3);
    for (int child = 0; child < size; child++) {
      parents.add(child == 0 ? List.of() : some(1 + random.nextInt(2), 0, child));
      BitSet above = new BitSet();
      above.set(child);
      parents.get(child).forEach(parent -> above.or(ancestors.get(parent)));
      ancestors.add(above);
      concrete.set(child, child < plainCount && random.nextInt(4) > 0);
    }
    while (size - plainCount > 1 && random.nextBoolean()) {
      addDivision();
    }
    int arity = 1 + random.nextInt(size > plainCount ? 2 : 3);
    formals = Stream.generate(this::mostlyRoot).limit(arity).toList();
    result = mostlyRoot();
    int count = random.nextInt(8) == 0 ? 120 : random.nextInt(8);
    for (int index = 0; index < count; index++) {
      addMethod();
    }
  }

  private List<Integer> some(int count, int from, int to) {
    return random.ints(count, from, to).distinct().boxed().toList();
  }

  private int mostlyRoot() {
    return random.nextInt(4) == 0 ? random.nextInt(plainCount) : 0;
  }

  private void addDivision() {
    List<Integer> parts = some(3, plainCount, size);
    int whole = parents.get(parts.getFirst()).getFirst();
    boolean covers = random.nextBoolean() && parts.stream().allMatch(part -> descends(part, whole));
    boolean areUnrelated =
        parts.stream().allMatch(a -> parts.stream().allMatch(b -> a.equals(b) || !descends(a, b)));
    boolean isDisjoint = areUnrelated && (!covers || random.nextBoolean());
    if (covers || isDisjoint) {
      divisions.add(new Division(whole, parts, covers, isDisjoint));
    }
  }

  private void addMethod() {
    List<Integer> specializers = new ArrayList<>();
    List<Integer> types = new ArrayList<>();
    for (int formal : formals) {
      specializers.add(random.nextInt(3) == 0 ? UNSPECIALIZED : random.nextInt(size));
      types.add(random.nextInt(12) == 0 ? random.nextInt(plainCount) : formal);
    }
    int own = random.nextInt(8) == 0 ? random.nextInt(plainCount) : result;
    methods.put(specializers, new Case(specializers, types, own));
  }

  String source() {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < size; index++) {
      String kind =
          index >= plainCount ? "predicate" : concrete.get(index) ? "class" : "abstract class";
      text.append(kind).append(" C").append(index);
      text.append(index == 0 ? "" : " isa " + names(parents.get(index), ""));
      text.append(index >= plainCount ? " when true;\n" : ";\n");
    }
    for (Division division : divisions) {
      String parts = names(division.parts(), "");
      text.append(division.covers() ? "cover C" + division.whole() + " by " + parts + ";\n" : "");
      text.append(division.isDisjoint() ? "disjoint " + parts + ";\n" : "");
    }
    text.append("fun f(%s):C%d;\n".formatted(names(formals, ":"), result));
    for (Case method : methods.values()) {
      StringJoiner written = new StringJoiner(", ");
      for (int position = 0; position < formals.size(); position++) {
        int specializer = method.specializers().get(position);
        written.add(
            specializer == UNSPECIALIZED
                ? ":C" + method.formals().get(position)
                : "@C" + specializer);
      }
      text.append("method f(%s):C%d { error(\"\") }\n".formatted(written, method.result()));
    }
    return text.toString();
  }

  private static String names(List<Integer> classes, String prefix) {
    return classes.stream().map(index -> prefix + "C" + index).collect(Collectors.joining(", "));
  }

  /** The faults that show when every object, in every state, is tried at every position. */
  Set<String> faults() {
    Set<String> faults = new HashSet<>();
    tryAll(new ArrayList<>(), faults);
    return faults;
  }

  /** An argument is the set of classes that it belongs to. */
  private void tryAll(List<BitSet> arguments, Set<String> faults) {
    if (arguments.size() == formals.size()) {
      dispatch(arguments, faults);
      return;
    }
    for (int actual : concrete.stream().toArray()) {
      for (int truths = 0; truths < 1 << (size - plainCount); truths++) {
        BitSet classes = classesOf(actual, truths);
        if (classes.get(formals.get(arguments.size())) && isPossible(classes)) {
          arguments.add(classes);
          tryAll(arguments, faults);
          arguments.removeLast();
        }
      }
    }
  }

  private BitSet classesOf(int actual, int truths) {
    BitSet classes = new BitSet();
    for (int index = 0; index < size; index++) {
      classes.set(
          index,
          index < plainCount
              ? descends(actual, index)
              : (truths >> (index - plainCount) & 1) == 1
                  && parents.get(index).stream().allMatch(classes::get));
    }
    return classes;
  }

  private boolean isPossible(BitSet classes) {
    for (Division division : divisions) {
      long holding = division.parts().stream().filter(classes::get).count();
      if ((division.isDisjoint() && holding > 1)
          || (division.covers() && holding == 0 && classes.get(division.whole()))) {
        return false;
      }
    }
    return true;
  }

  private void dispatch(List<BitSet> arguments, Set<String> faults) {
    List<Case> applicable =
        methods.values().stream().filter(method -> applies(method, arguments)).toList();
    Optional<Case> best =
        applicable.stream()
            .filter(method -> applicable.stream().allMatch(other -> overrides(method, other)))
            .findFirst();
    if (best.isEmpty()) {
      faults.add(FAULTS.get(applicable.isEmpty() ? 0 : 1));
    } else if (!conforms(best.get())) {
      faults.add(FAULTS.get(2));
    }
  }

  private boolean applies(Case method, List<BitSet> arguments) {
    return everywhere(
        position ->
            method.specializers().get(position) == UNSPECIALIZED
                || arguments.get(position).get(method.specializers().get(position)));
  }

  private boolean overrides(Case method, Case other) {
    return everywhere(
        position ->
            isBelow(method.specializers().get(position), other.specializers().get(position)));
  }

  private boolean conforms(Case method) {
    return descends(method.result(), result)
        && everywhere(
            position ->
                method.specializers().get(position) != UNSPECIALIZED
                    || descends(formals.get(position), method.formals().get(position)));
  }

  private boolean everywhere(IntPredicate test) {
    return IntStream.range(0, formals.size()).allMatch(test);
  }

  /** Inheritance, and the cousin rule. */
  private boolean isBelow(int lower, int upper) {
    if (upper == UNSPECIALIZED || lower == UNSPECIALIZED) {
      return upper == UNSPECIALIZED;
    }
    return descends(lower, upper)
        || IntStream.range(0, plainCount)
            .anyMatch(plain -> descends(lower, plain) && isCousin(plain, upper));
  }

  private boolean isCousin(int plain, int predicate) {
    return predicate >= plainCount
        && !descends(predicate, plain)
        && IntStream.range(0, plainCount)
            .allMatch(above -> !descends(predicate, above) || descends(plain, above));
  }

  private boolean descends(int lower, int upper) {
    return ancestors.get(lower).get(upper);
  }
}
