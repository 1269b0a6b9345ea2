package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Plan;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.runtime.Layout;
import org.trufflececil.runtime.Layouts;

/**
 * The inline cache of one send: a chain with a link for each plan met so far. Past a limit it turns
 * to the selector's dispatch table. It starts again when the program changes.
 */
public final class DispatchNode extends ActionNode {
  /** How many tuples of classes a chain tests before the site counts as megamorphic. */
  private static final int CHAIN_LIMIT = 8;

  /** The same if all lead to one action: the table finds that with no branch to mispredict. */
  private static final int UNIFORM_CHAIN_LIMIT = 3;

  private final Selector selector;
  @CompilationFinal private Assumption isCurrent = Assumption.NEVER_VALID;
  @Child private @Nullable LinkNode chain;
  @Child private @Nullable TableNode table;
  private int tupleCount;

  public DispatchNode(Selector selector) {
    this.selector = selector;
  }

  public Selector selector() {
    return selector;
  }

  int arity() {
    return selector.arity();
  }

  @Override
  @ExplodeLoop
  public Object call1(Object first) {
    if (isCurrent.isValid()) {
      for (LinkNode link = chain; link != null; link = link.next) {
        if (link.accepts(first)) {
          return link.action.call1(first);
        }
      }
    }
    return miss(new Object[] {first});
  }

  @Override
  @ExplodeLoop
  public Object call2(Object first, Object second) {
    if (isCurrent.isValid()) {
      for (LinkNode link = chain; link != null; link = link.next) {
        if (link.accepts(first, second)) {
          return link.action.call2(first, second);
        }
      }
    }
    return miss(new Object[] {first, second});
  }

  @Override
  @ExplodeLoop
  public Object call3(Object first, Object second, Object third) {
    if (isCurrent.isValid()) {
      for (LinkNode link = chain; link != null; link = link.next) {
        if (link.accepts(first, second, third)) {
          return link.action.call3(first, second, third);
        }
      }
    }
    return miss(new Object[] {first, second, third});
  }

  @Override
  @ExplodeLoop
  public Object call(Object[] arguments) {
    if (isCurrent.isValid()) {
      for (LinkNode link = chain; link != null; link = link.next) {
        if (link.acceptsAll(arguments)) {
          return link.action.call(arguments);
        }
      }
    }
    return miss(arguments);
  }

  private Object miss(Object[] arguments) {
    if (table != null && isCurrent.isValid()) {
      return table.call(arguments);
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    return specialize(arguments).call(arguments);
  }

  private ActionNode specialize(Object[] arguments) {
    Selector.Binding binding = selector.binding();
    if (isCurrent != binding.assumption()) {
      chain = null;
      table = null;
      tupleCount = 0;
      isCurrent = binding.assumption();
    }
    Layouts layouts = selector.interpreter().context().layouts();
    @Nullable Layout[] tested = new Layout[arity()];
    for (int position = 0; position < tested.length; position++) {
      tested[position] =
          binding.lookup().dependsOn(position) ? layouts.of(arguments[position]) : null;
    }
    Plan plan = binding.lookup().plan(layouts.classesOf(arguments, arity()));
    Actions actions = new Actions(selector, null, tested.length == 0 ? null : tested[0]);
    Object identity = actions.identityOf(plan);
    boolean isUniform = chain != null && chain.next == null && chain.identity.equals(identity);
    if (++tupleCount > (isUniform ? UNIFORM_CHAIN_LIMIT : CHAIN_LIMIT)) {
      chain = null;
      table = insert(new TableNode(binding.table()));
      return table;
    }
    return link(identity, new LinkNode.Guard(tested), actions, plan).action;
  }

  private LinkNode link(Object identity, LinkNode.Guard guard, Actions actions, Plan plan) {
    for (LinkNode link = chain; link != null; link = link.next) {
      if (link.identity.equals(identity)) {
        link.alsoAccept(guard);
        return link;
      }
    }
    LinkNode link = new LinkNode(identity, guard, actions.of(plan));
    if (chain == null) {
      chain = insert(link);
    } else {
      chain.append(link);
    }
    return link;
  }
}
