package org.trufflececil.nodes.sends;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.lookup.Plan;
import org.trufflececil.nodes.ActionRoot;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Layout;
import org.trufflececil.runtime.Layouts;

/**
 * The plans of a megamorphic message, by the layout numbers of the arguments that matter. It is a
 * tree with one level for each such argument, filled on demand. Classes that the message cannot
 * tell apart share a subtree.
 */
final class DispatchTable {
  private static final Row[] NO_ROWS = {};

  /**
   * The most references that one table holds; past that, new classes take the slow way each time.
   */
  private static final int CAPACITY = 1 << 23;

  /** A node of the tree. Those of the last level are targets. */
  static final class Row {
    /** A target's place among those of its table. */
    final int number;

    final @Nullable Plan plan;

    /** A layout whose accessors are right for all that reach this target, if there is one. */
    final @Nullable Layout receiver;

    private @Nullable Row[] byLayout = NO_ROWS;
    private final Map<Object, Row> byBehaviour = new HashMap<>(0);
    private @Nullable CallTarget callTarget;

    private Row(int number, @Nullable Plan plan, @Nullable Layout receiver) {
      this.receiver = receiver;
      this.number = number;
      this.plan = plan;
    }
  }

  final Selector selector;
  private final Lookup lookup;
  private final Layouts layouts;

  @CompilationFinal(dimensions = 1)
  private final int[] positions;

  /** Whether the first argument's layout decides where a field is, and not only which method. */
  private final boolean accessesFields;

  private final Row root = new Row(-1, null, null);
  private final Map<Object, Row> targets = new HashMap<>();
  private final List<Map<Layout, Integer>> groups = new ArrayList<>();
  private final Map<Object, Integer> groupsByBehaviour = new HashMap<>();
  private int size;

  DispatchTable(Selector selector, Lookup lookup) {
    this.selector = selector;
    this.lookup = lookup;
    this.layouts = selector.interpreter().context().layouts();
    this.positions = IntStream.range(0, selector.arity()).filter(lookup::dependsOn).toArray();
    this.accessesFields =
        positions.length > 0
            && positions[0] == 0
            && lookup.candidates().stream()
                .flatMap(candidate -> candidate.methods().stream())
                .anyMatch(method -> Actions.fieldOf(method) != null);
    for (int level = 0; level < positions.length; level++) {
      groups.add(new HashMap<>());
    }
  }

  /** The target for some arguments: a bounds check and a load for each that matters. */
  @ExplodeLoop
  Row find(Object[] arguments, BranchProfile meetsBuiltIn) {
    Row row = root;
    for (int level = 0; level < positions.length; level++) {
      int id = layoutOf(arguments[positions[level]], meetsBuiltIn).id();
      @Nullable Row[] rows = row.byLayout;
      if (CompilerDirectives.injectBranchProbability(
          CompilerDirectives.SLOWPATH_PROBABILITY, Integer.compareUnsigned(id, rows.length) >= 0)) {
        return fill(copy(arguments));
      }
      row = rows[id];
      if (CompilerDirectives.injectBranchProbability(
          CompilerDirectives.SLOWPATH_PROBABILITY, row == null)) {
        return fill(copy(arguments));
      }
    }
    return row;
  }

  private Layout layoutOf(Object argument, BranchProfile meetsBuiltIn) {
    if (argument instanceof Instance instance) {
      return instance.layout();
    }
    meetsBuiltIn.enter();
    return layouts.of(argument);
  }

  /** Runs a target's plan, for the sites that have met too many to hold them all. */
  CallTarget callTargetOf(Row target) {
    CallTarget known = target.callTarget;
    return known != null ? known : createCallTarget(target);
  }

  /** A copy for the slow path, so that the arguments need no array on the fast one. */
  @ExplodeLoop
  private Object[] copy(Object[] arguments) {
    Object[] copy = new Object[selector.arity()];
    for (int position = 0; position < copy.length; position++) {
      copy[position] = arguments[position];
    }
    return copy;
  }

  @TruffleBoundary
  private CallTarget createCallTarget(Row target) {
    Plan plan = requireNonNull(target.plan);
    Actions actions = new Actions(selector, null, target.receiver);
    Routine plain = actions.plainRoutineOf(plan);
    target.callTarget =
        plain != null
            ? selector.interpreter().targetOf(plain)
            : new ActionRoot(selector.interpreter(), selector.key().text(), actions.of(plan))
                .getCallTarget();
    return target.callTarget;
  }

  @TruffleBoundary
  private Row fill(Object[] arguments) {
    Row row = root;
    for (int level = 0; level < positions.length; level++) {
      Layout layout = layouts.of(arguments[positions[level]]);
      Integer group = groupOf(level, layout);
      Row next = row.byBehaviour.get(group);
      if (next == null) {
        next = level + 1 < positions.length ? new Row(-1, null, null) : targetFor(arguments);
        row.byBehaviour.put(group, next);
      }
      index(row, layout.id(), next);
      row = next;
    }
    return row;
  }

  private Integer groupOf(int level, Layout layout) {
    return groups
        .get(level)
        .computeIfAbsent(
            layout,
            unused ->
                groupsByBehaviour.computeIfAbsent(
                    level == 0 && accessesFields
                        ? layout
                        : lookup.behaviourOf(positions[level], layout.classDef()),
                    behaviour -> groupsByBehaviour.size()));
  }

  private Row targetFor(Object[] arguments) {
    Plan plan = lookup.plan(layouts.classesOf(arguments, selector.arity()));
    Layout receiver = accessesFields && plan instanceof Plan.Run ? layouts.of(arguments[0]) : null;
    return targets.computeIfAbsent(
        new Actions(selector, null, receiver).identityOf(plan),
        unused -> new Row(targets.size(), plan, receiver));
  }

  private void index(Row row, int id, Row next) {
    if (id >= row.byLayout.length) {
      int length = id + id / 2 + 8;
      if (size + length > CAPACITY) {
        return;
      }
      size += length - row.byLayout.length;
      row.byLayout = Arrays.copyOf(row.byLayout, length);
    }
    row.byLayout[id] = next;
  }
}
