package org.trufflececil.nodes.closures;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Membership;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.sends.ConditionNode;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Layout;

/** Tests whether values belong to one class, which may be a predicate class. */
public final class ClassTestNode extends Node {
  private static final int CHAIN_LIMIT = 6;

  private static final class Entry extends Node {
    final Layout layout;
    final boolean isPossible;
    @Children final ConditionNode[] conditions;

    Entry(Interpreter interpreter, Layout layout, @Nullable List<ClassDef> predicates) {
      this.layout = layout;
      this.isPossible = predicates != null;
      this.conditions =
          predicates == null
              ? new ConditionNode[0]
              : predicates.stream()
                  .map(predicate -> new ConditionNode(interpreter, predicate))
                  .toArray(ConditionNode[]::new);
    }

    @ExplodeLoop
    boolean holds(Object value) {
      for (ConditionNode condition : conditions) {
        if (!condition.holds(value)) {
          return false;
        }
      }
      return isPossible;
    }
  }

  private final Interpreter interpreter;
  private final ClassDef target;
  @CompilationFinal private Assumption isCurrent = Assumption.NEVER_VALID;
  @Children private Entry[] entries = {};

  ClassTestNode(Interpreter interpreter, ClassDef target) {
    this.interpreter = interpreter;
    this.target = target;
  }

  @ExplodeLoop
  boolean holds(Object value) {
    if (!isCurrent.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      isCurrent = interpreter.context().dependencies().on(target.name());
      entries = new Entry[0];
    }
    for (Entry entry : entries) {
      if (entry.layout.describes(value)) {
        return entry.holds(value);
      }
    }
    if (entries.length == CHAIN_LIMIT) {
      return holdsSlowly(interpreter.context(), target, value);
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    Layout layout = interpreter.context().layouts().of(value);
    Entry entry =
        insert(new Entry(interpreter, layout, Membership.conditions(layout.classDef(), target)));
    Entry[] more = Arrays.copyOf(entries, entries.length + 1);
    more[entries.length] = entry;
    entries = more;
    return entry.holds(value);
  }

  /** The same test with no cache. */
  @TruffleBoundary
  public static boolean holdsSlowly(DieselContext context, ClassDef target, Object value) {
    List<ClassDef> predicates = Membership.conditions(context.layouts().classOf(value), target);
    if (predicates == null) {
      return false;
    }
    for (ClassDef predicate : predicates) {
      Routine condition = requireNonNull(predicate.declaration().code().body());
      Object[] arguments =
          condition.nesting() == null
              ? new Object[] {value}
              : new Object[] {context.storage().closureOf(condition).getObject(), value};
      if (!Boolean.TRUE.equals(context.evaluator().targetOf(condition).call(arguments))) {
        return false;
      }
    }
    return true;
  }
}
