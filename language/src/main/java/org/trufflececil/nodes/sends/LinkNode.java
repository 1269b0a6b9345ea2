package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Plan;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.runtime.Layout;

/** One link of a dispatch chain: an action, and the tuples of layouts that it is right for. */
final class LinkNode extends Node {
  /** One tuple; a position that no method specializes has null, and is not tested. */
  static final class Guard {
    @CompilationFinal(dimensions = 1)
    private final @Nullable Layout[] layouts;

    private final @Nullable Layout first;
    private final @Nullable Layout second;
    private final @Nullable Layout third;
    @CompilationFinal private @Nullable Guard alternative;

    Guard(@Nullable Layout[] layouts) {
      this.layouts = layouts;
      this.first = layouts.length > 0 ? layouts[0] : null;
      this.second = layouts.length > 1 ? layouts[1] : null;
      this.third = layouts.length > 2 ? layouts[2] : null;
    }

    @ExplodeLoop
    private boolean accepts(Object[] arguments) {
      for (int position = 0; position < layouts.length; position++) {
        if (!fits(layouts[position], arguments[position])) {
          return false;
        }
      }
      return true;
    }
  }

  final Plan plan;
  @Child ActionNode action;
  @Child @Nullable LinkNode next;
  private final Guard guard;

  LinkNode(Plan plan, Guard guard, ActionNode action) {
    this.plan = plan;
    this.guard = guard;
    this.action = action;
  }

  void append(LinkNode link) {
    if (next == null) {
      next = insert(link);
    } else {
      next.append(link);
    }
  }

  /** Lets one more tuple share this link's action. */
  void alsoAccept(Guard another) {
    Guard last = guard;
    while (last.alternative != null) {
      last = last.alternative;
    }
    last.alternative = another;
  }

  @ExplodeLoop
  boolean accepts(Object first) {
    for (Guard tuple = guard; tuple != null; tuple = tuple.alternative) {
      if (fits(tuple.first, first)) {
        return true;
      }
    }
    return false;
  }

  @ExplodeLoop
  boolean accepts(Object first, Object second) {
    for (Guard tuple = guard; tuple != null; tuple = tuple.alternative) {
      if (fits(tuple.first, first) && fits(tuple.second, second)) {
        return true;
      }
    }
    return false;
  }

  @ExplodeLoop
  boolean accepts(Object first, Object second, Object third) {
    for (Guard tuple = guard; tuple != null; tuple = tuple.alternative) {
      if (fits(tuple.first, first) && fits(tuple.second, second) && fits(tuple.third, third)) {
        return true;
      }
    }
    return false;
  }

  @ExplodeLoop
  boolean acceptsAll(Object[] arguments) {
    for (Guard tuple = guard; tuple != null; tuple = tuple.alternative) {
      if (tuple.accepts(arguments)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(@Nullable Layout layout, Object argument) {
    return layout == null || layout.describes(argument);
  }
}
