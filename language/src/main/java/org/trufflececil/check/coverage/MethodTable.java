package org.trufflececil.check.coverage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trufflececil.check.cases.Cases;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;

/**
 * The methods of one function, arranged to sort specimens by the methods that apply to them. A set
 * of methods is a set of their numbers.
 */
final class MethodTable {
  /** Specimens to which, at one position, the same methods apply. */
  record Cell(BitSet specimens, BitSet methods) {}

  /** Up to here it is cheaper to split sets by method than to look at each specimen. */
  private static final int FEW_METHODS = 32;

  private final Specimens specimens;
  private final List<Method> methods;
  private final List<BitSet> specializing = new ArrayList<>();
  private final List<BitSet> testing = new ArrayList<>();

  /** For each position, the methods by their specializer there. */
  private final List<Map<ClassDef, BitSet>> bySpecializer = new ArrayList<>();

  /** For each position, the predicate classes among them, by their first plain ancestor. */
  private final List<Map<ClassDef, List<ClassDef>>> predicates = new ArrayList<>();

  /** For each position, the methods that may apply to a specimen there. Filled on demand. */
  private final List<Map<Integer, BitSet>> applicable = new ArrayList<>();

  MethodTable(Specimens specimens, List<Method> methods, int arity) {
    this.specimens = specimens;
    this.methods = methods;
    for (int position = 0; position < arity; position++) {
      BitSet specialized = new BitSet();
      BitSet onPredicates = new BitSet();
      Map<ClassDef, BitSet> groups = new HashMap<>();
      for (int number = 0; number < methods.size(); number++) {
        Method method = methods.get(number);
        specialized.set(number, method.isSpecializedAt(position));
        onPredicates.set(number, specializerOf(number, position).isPredicate());
        groups
            .computeIfAbsent(method.specializers().get(position), unused -> new BitSet())
            .set(number);
      }
      specializing.add(specialized);
      testing.add(onPredicates);
      bySpecializer.add(groups);
      predicates.add(
          groups.keySet().stream()
              .filter(ClassDef::isPredicate)
              .collect(Collectors.groupingBy(Cases::anchorOf)));
      applicable.add(new HashMap<>());
    }
  }

  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, methods.size());
    return all;
  }

  boolean specializes(BitSet live, int position) {
    return live.intersects(specializing.get(position));
  }

  boolean testsPredicates(BitSet live, int position) {
    return live.intersects(testing.get(position));
  }

  /** Sorts some specimens into cells, by which of the live methods apply to them at a position. */
  List<Cell> split(BitSet candidates, BitSet live, int position) {
    if (!specializes(live, position)) {
      return List.of(new Cell(candidates, live));
    }
    return live.cardinality() <= FEW_METHODS
        ? splitByMethod(candidates, live, position)
        : splitBySpecimen(candidates, live, position);
  }

  private List<Cell> splitByMethod(BitSet candidates, BitSet live, int position) {
    List<Cell> cells =
        new ArrayList<>(List.of(new Cell((BitSet) candidates.clone(), new BitSet())));
    for (int number = live.nextSetBit(0); number >= 0; number = live.nextSetBit(number + 1)) {
      BitSet belonging = specimens.belongingTo(specializerOf(number, position));
      for (Cell cell : List.copyOf(cells)) {
        if (cell.specimens().intersects(belonging)) {
          BitSet outside = (BitSet) cell.specimens().clone();
          outside.andNot(belonging);
          if (!outside.isEmpty()) {
            cell.specimens().and(belonging);
            cells.add(new Cell(outside, (BitSet) cell.methods().clone()));
          }
          cell.methods().set(number);
        }
      }
    }
    cells.sort(Comparator.comparingInt(cell -> cell.specimens().nextSetBit(0)));
    return cells;
  }

  private List<Cell> splitBySpecimen(BitSet candidates, BitSet live, int position) {
    Map<BitSet, Cell> cells = new LinkedHashMap<>();
    candidates.stream()
        .forEach(
            specimen -> {
              BitSet left = (BitSet) applicableTo(specimen, position).clone();
              left.and(live);
              cells
                  .computeIfAbsent(left, key -> new Cell(new BitSet(), key))
                  .specimens()
                  .set(specimen);
            });
    return List.copyOf(cells.values());
  }

  private BitSet applicableTo(int specimen, int position) {
    return applicable.get(position).computeIfAbsent(specimen, unused -> find(specimen, position));
  }

  private BitSet find(int specimen, int position) {
    Map<ClassDef, BitSet> groups = bySpecializer.get(position);
    BitSet found = new BitSet();
    for (ClassDef ancestor : specimens.get(specimen).actual().ancestors()) {
      BitSet group = groups.get(ancestor);
      if (group != null) {
        found.or(group);
      }
      for (ClassDef predicate : predicates.get(position).getOrDefault(ancestor, List.of())) {
        if (specimens.belongingTo(predicate).get(specimen)) {
          found.or(requireNonNull(groups.get(predicate)));
        }
      }
    }
    return found;
  }

  private ClassDef specializerOf(int method, int position) {
    return methods.get(method).specializers().get(position);
  }
}
