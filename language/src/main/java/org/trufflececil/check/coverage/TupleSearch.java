package org.trufflececil.check.coverage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.trufflececil.check.cases.Cases;

/**
 * Visits one tuple for each way in which a signature's arguments can be dispatched.
 *
 * <p>It takes the positions one by one, and sorts the specimens there by the methods that still
 * apply. Those in one cell are alike to lookup, so one stands for all; and two beginnings that
 * leave the same methods have the same endings, so only the first is followed. The work thus grows
 * with the methods, and not with the product of the classes.
 */
final class TupleSearch {
  /**
   * A tuple that stands for many.
   *
   * @param specimens {@link Domain#OPEN} at a dynamic position that decides nothing
   * @param peers for each position, specimens that lookup would treat as it does the chosen one
   * @param isPromised whether the signature answers for there being exactly one method
   */
  record Tuple(int[] specimens, BitSet[] peers, boolean isPromised) {}

  private final Domain domain;
  private final MethodTable table;
  private final Specimens specimens;
  private final Cases cases;
  private final Predicate<Tuple> visitor;
  private final List<Integer> order = new ArrayList<>();
  private final int[] chosen;
  private final BitSet[] peers;
  private final Set<List<Object>> visited = new HashSet<>();
  private boolean isStopped;

  /** The visitor tells whether to go on. */
  TupleSearch(
      Domain domain,
      MethodTable table,
      Specimens specimens,
      Cases cases,
      Predicate<Tuple> visitor) {
    this.domain = domain;
    this.table = table;
    this.specimens = specimens;
    this.cases = cases;
    this.visitor = visitor;
    this.chosen = new int[domain.arity()];
    this.peers = new BitSet[domain.arity()];
    for (int position = 0; position < domain.arity(); position++) {
      chosen[position] = Domain.OPEN;
      peers[position] = new BitSet();
      order.add(position);
    }
    order.sort(Comparator.comparing(domain::isDynamic));
  }

  void run() {
    visit(0, table.all(), true, List.of());
  }

  /** {@code history} is all that the endings depend on, apart from the methods that are left. */
  private void visit(int step, BitSet live, boolean isPromised, List<Object> history) {
    if (!visited.add(List.of(step, live, isPromised, history))) {
      return;
    }
    if (step == order.size()) {
      isStopped = !visitor.test(new Tuple(chosen.clone(), peers.clone(), isPromised));
      return;
    }
    int position = order.get(step);
    boolean isDynamic = domain.isDynamic(position);
    if (isDynamic && !table.specializes(live, position)) {
      visit(step + 1, live, isPromised, history);
      return;
    }
    BitSet candidates = domain.candidatesAt(position, chosen);
    for (MethodTable.Cell cell : table.split(candidates, live, position)) {
      BitSet unchecked = (BitSet) cell.specimens().clone();
      unchecked.andNot(specimens.checked());
      BitSet checked = (BitSet) cell.specimens().clone();
      checked.andNot(unchecked);
      visitCell(
          step, new MethodTable.Cell(checked, cell.methods()), isPromised && !isDynamic, history);
      visitCell(step, new MethodTable.Cell(unchecked, cell.methods()), false, history);
    }
  }

  private void visitCell(
      int step, MethodTable.Cell cell, boolean isPromised, List<Object> history) {
    int position = order.get(step);
    BitSet members = cell.specimens();
    BitSet live = cell.methods();
    if (members.isEmpty() || visited.contains(List.of(step + 1, live, isPromised, history))) {
      return;
    }
    boolean hasStates = table.testsPredicates(live, position);
    boolean tellsTypes =
        domain.isGeneric(position)
            && order.subList(step + 1, order.size()).stream()
                .anyMatch(
                    later ->
                        domain.isGeneric(later)
                            && (live.isEmpty() || table.specializes(live, later)));
    Map<List<Object>, BitSet> kinds = new LinkedHashMap<>();
    for (int each = members.nextSetBit(0); each >= 0; each = members.nextSetBit(each + 1)) {
      chosen[position] = each;
      Domain.Fit fit = domain.fit(chosen);
      if (fit == null) {
        continue;
      }
      List<Object> kind = new ArrayList<>(history);
      if (hasStates) {
        kind.add(List.of(position, cases.behaviourOf(specimens.get(each).actual())));
      }
      if (tellsTypes) {
        kind.add(domain.effectOf(fit));
      }
      // The methods that are left may not show a gap's cause, so each gap is followed to its end.
      if (live.isEmpty()) {
        kind.add(members);
      }
      BitSet alike = kinds.computeIfAbsent(kind, unused -> new BitSet());
      alike.set(each);
      if (!hasStates && !tellsTypes) {
        alike.or(members);
        alike.clear(0, each);
        break;
      }
    }
    kinds.forEach(
        (kind, alike) -> {
          if (!isStopped) {
            chosen[position] = alike.nextSetBit(0);
            peers[position] = alike;
            visit(step + 1, live, isPromised, kind);
          }
        });
    chosen[position] = Domain.OPEN;
    peers[position] = new BitSet();
  }
}
