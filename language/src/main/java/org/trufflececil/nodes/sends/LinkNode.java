package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.runtime.Layout;

/** One link of a dispatch chain: an action, and the tuples of layouts that it is right for. */
final class LinkNode extends Node {
  /** One tuple; a position that no method specializes has null, and is not tested. */
  static final class Guard {
    @CompilationFinal(dimensions = 1)
    private final @Nullable LayoutTest[] tests;

    private final @Nullable LayoutTest first;
    private final @Nullable LayoutTest second;
    private final @Nullable LayoutTest third;
    @CompilationFinal private @Nullable Guard alternative;

    Guard(@Nullable Layout[] layouts) {
      this.tests = new LayoutTest[layouts.length];
      for (int position = 0; position < tests.length; position++) {
        tests[position] =
            layouts[position] instanceof Layout layout ? new LayoutTest(layout) : null;
      }
      this.first = tests.length > 0 ? tests[0] : null;
      this.second = tests.length > 1 ? tests[1] : null;
      this.third = tests.length > 2 ? tests[2] : null;
    }

    @ExplodeLoop
    private boolean accepts(Object[] arguments, boolean isLast) {
      for (int position = 0; position < tests.length; position++) {
        if (!fits(tests[position], arguments[position], isLast)) {
          return false;
        }
      }
      return true;
    }
  }

  /** What {@link Actions#identityOf} gives for the action. */
  final Object identity;

  @Child ActionNode action;
  @Child @Nullable LinkNode next;
  private final Guard guard;

  LinkNode(Object identity, Guard guard, ActionNode action) {
    this.identity = identity;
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
      if (fits(tuple.first, first, isLast(tuple))) {
        return true;
      }
    }
    return false;
  }

  @ExplodeLoop
  boolean accepts(Object first, Object second) {
    for (Guard tuple = guard; tuple != null; tuple = tuple.alternative) {
      boolean isLast = isLast(tuple);
      if (fits(tuple.first, first, isLast) && fits(tuple.second, second, isLast)) {
        return true;
      }
    }
    return false;
  }

  @ExplodeLoop
  boolean accepts(Object first, Object second, Object third) {
    for (Guard tuple = guard; tuple != null; tuple = tuple.alternative) {
      boolean isLast = isLast(tuple);
      if (fits(tuple.first, first, isLast)
          && fits(tuple.second, second, isLast)
          && fits(tuple.third, third, isLast)) {
        return true;
      }
    }
    return false;
  }

  @ExplodeLoop
  boolean acceptsAll(Object[] arguments) {
    for (Guard tuple = guard; tuple != null; tuple = tuple.alternative) {
      if (tuple.accepts(arguments, isLast(tuple))) {
        return true;
      }
    }
    return false;
  }

  private boolean isLast(Guard tuple) {
    return next == null && tuple.alternative == null;
  }

  private static boolean fits(@Nullable LayoutTest test, Object argument, boolean isLast) {
    return test == null || test.accepts(argument, isLast);
  }
}
