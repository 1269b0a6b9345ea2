package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Classes and methods by number, with lookup read straight from D 2.9 to 2.11. Class 0 is any. */
final class RandomHierarchy {
  static final int ARITY = 2;

  final int size;
  final List<List<Integer>> methods;
  private final List<List<Integer>> parents = new ArrayList<>();
  private final boolean[] isPredicate;
  private final boolean[] hasCondition;
  private final boolean[][] descends;
  private final boolean[][] isAtLeastAsSpecific;

  RandomHierarchy(Random random) {
    size = 3 + random.nextInt(9);
    isPredicate = new boolean[size];
    hasCondition = new boolean[size];
    descends = new boolean[size][size];
    parents.add(List.of());
    for (int child = 1; child < size; child++) {
      isPredicate[child] = random.nextInt(3) == 0;
      hasCondition[child] = isPredicate[child] && random.nextInt(5) > 0;
      parents.add(random.ints(1 + random.nextInt(2), 0, child).distinct().boxed().toList());
    }
    for (int child = 0; child < size; child++) {
      descends[child][child] = true;
      for (int parent : parents.get(child)) {
        descends[child][parent] = true;
      }
    }
    close(descends);
    isAtLeastAsSpecific = withCousins();
    methods =
        Stream.generate(() -> random.ints(ARITY, 0, size).boxed().toList())
            .limit(random.nextInt(16))
            .distinct()
            .toList();
  }

  /** The hierarchy and its methods, as a program. */
  String source() {
    StringBuilder text = new StringBuilder("abstract class any;\nfun f(a, b);\n");
    for (int child = 1; child < size; child++) {
      text.append(isPredicate[child] ? "predicate " : "class ").append(name(child)).append(" isa ");
      text.append(
          parents.get(child).stream().map(RandomHierarchy::name).collect(Collectors.joining(", ")));
      text.append(hasCondition[child] ? " when 1;\n" : ";\n");
    }
    for (List<Integer> method : methods) {
      text.append("method f(@%s, @%s) {}\n".formatted(name(method.get(0)), name(method.get(1))));
    }
    return text.toString();
  }

  static String name(int number) {
    return number == 0 ? "any" : "c" + number;
  }

  boolean isPlain(int number) {
    return !isPredicate[number];
  }

  /** Random outcomes of all conditions for an instance of a class, which keeps its promises. */
  boolean[] randomState(int actual, Random random) {
    boolean[] state = new boolean[size];
    for (int predicate = 0; predicate < size; predicate++) {
      state[predicate] =
          !hasCondition[predicate] || descends[actual][predicate] || random.nextBoolean();
    }
    return state;
  }

  List<List<Integer>> applicable(int[] actuals, boolean[][] states) {
    return methods.stream()
        .filter(
            method ->
                IntStream.range(0, ARITY)
                    .allMatch(at -> belongs(actuals[at], states[at], method.get(at))))
        .toList();
  }

  boolean overrides(List<Integer> method, List<Integer> other) {
    return !method.equals(other)
        && IntStream.range(0, ARITY)
            .allMatch(at -> isAtLeastAsSpecific[method.get(at)][other.get(at)]);
  }

  /** The one method that overrides all other candidates, or the error. */
  String outcomeAmong(List<List<Integer>> candidates) {
    for (List<Integer> method : candidates) {
      if (candidates.stream().allMatch(other -> other.equals(method) || overrides(method, other))) {
        return method.stream().map(RandomHierarchy::name).toList().toString();
      }
    }
    return candidates.isEmpty() ? "not understood" : "ambiguous";
  }

  private boolean belongs(int actual, boolean[] state, int target) {
    return descends[actual][target]
        || (isPredicate[target]
            && state[target]
            && parents.get(target).stream().allMatch(parent -> belongs(actual, state, parent)));
  }

  private boolean[][] withCousins() {
    boolean[][] order = Arrays.stream(descends).map(boolean[]::clone).toArray(boolean[][]::new);
    for (int plain = 0; plain < size; plain++) {
      for (int predicate = 0; predicate < size; predicate++) {
        boolean isCousin = isPlain(plain) && isPredicate[predicate] && !descends[predicate][plain];
        for (int ancestor = 0; ancestor < size; ancestor++) {
          isCousin &=
              !(descends[predicate][ancestor] && isPlain(ancestor)) || descends[plain][ancestor];
        }
        order[plain][predicate] |= isCousin;
      }
    }
    close(order);
    return order;
  }

  private static void close(boolean[][] relation) {
    for (int via = 0; via < relation.length; via++) {
      for (boolean[] from : relation) {
        for (int to = 0; to < relation.length; to++) {
          from[to] |= from[via] && relation[via][to];
        }
      }
    }
  }
}
