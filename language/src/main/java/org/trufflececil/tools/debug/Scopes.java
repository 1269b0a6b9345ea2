package org.trufflececil.tools.debug;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.tools.Inspector;
import org.trufflececil.nodes.tools.Variable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Entity;
import org.trufflececil.program.GlobalVariable;
import org.trufflececil.program.Key;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Global;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.VoidValue;

/**
 * Builds the chain of scopes at a node: its blocks, its routine, the routines around that, and the
 * modules around those. Tools add the globals themselves, from the language's top scope.
 */
public record Scopes(DieselContext context) implements Inspector {
  @Override
  public Object scopeAt(Node node, @Nullable MaterializedFrame frame, boolean isEntering) {
    Pause pause = Pause.at(node, frame, isEntering);
    Routine routine = pause.routine();
    VariableScope scope = modules(pause.reach().scope());
    Map<String, Variable> outer = bindings(pause.outerLocals(), frame);
    if (!outer.isEmpty()) {
      scope = new VariableScope(routine.name(), null, outer, scope);
    }
    List<Reach.Block> blocks = pause.reach().blocks();
    Map<String, Variable> own = bindings(blocks.getFirst().locals(), frame);
    scope = new VariableScope(routine.name(), routine.span(), own, scope);
    for (Reach.Block block : blocks.subList(1, blocks.size())) {
      Map<String, Variable> inner = bindings(block.locals(), frame);
      if (!inner.isEmpty()) {
        scope = new VariableScope("block", block.span(), inner, scope);
      }
    }
    return scope;
  }

  @Override
  public Object variableAt(Node node) {
    Pause pause = Pause.at(node, null, true);
    String name =
        switch (pause.reach().term()) {
          case Term.ReadLocal read -> read.local().name();
          case Term.WriteLocal write -> write.local().name();
          case Term.BindLocal bind -> bind.local().name();
          case null, default -> pause.place().text();
        };
    Variable value = new Variable.Fixed(Strings.of(name));
    boolean isRead = ((InstrumentableNode) node).hasTag(StandardTags.ReadVariableTag.class);
    String key = isRead ? StandardTags.ReadVariableTag.NAME : StandardTags.WriteVariableTag.NAME;
    return new VariableScope(name, null, Map.of(key, value), null);
  }

  /** The first local of each name that has a value. With no frame, each is {@code void}. */
  private static Map<String, Variable> bindings(
      List<Local> locals, @Nullable MaterializedFrame frame) {
    Map<String, Variable> bindings = new LinkedHashMap<>();
    for (Local local : locals) {
      Variable variable =
          frame == null ? new Variable.Fixed(VoidValue.INSTANCE) : Pause.find(frame, local);
      if (!local.name().isEmpty() && variable != null && variable.get() != null) {
        // The value of a postcondition's old(...) goes by a name that no one would type.
        String name = local.name().contains("@") ? local.span().text() : local.name();
        bindings.putIfAbsent(name, variable);
      }
    }
    return bindings;
  }

  private @Nullable VariableScope modules(@Nullable Scope scope) {
    if (scope == null) {
      return null;
    }
    VariableScope parent = modules(scope.parent());
    if (scope.kind() != Scope.Kind.MODULE) {
      return parent;
    }
    Map<String, Variable> bindings = new LinkedHashMap<>();
    for (Key key : scope.keys()) {
      Entity entity = requireNonNull(scope.member(key)).entity();
      if (entity instanceof GlobalVariable variable
          && !context.storage().of(variable).cell().isUnset()) {
        bindings.put(key.text(), new InGlobal(context.storage().of(variable)));
      } else if (entity instanceof ClassDef object && object.isValue()) {
        bindings.put(key.text(), new Variable.Fixed(context.storage().objectOf(object)));
      }
    }
    return new VariableScope("module " + scope.path(), null, bindings, parent);
  }

  private record InGlobal(Global global) implements Variable {
    @Override
    public @Nullable Object get() {
      return global.cell().get();
    }

    @Override
    public void set(Object value) {
      global.assign(value);
    }
  }
}
