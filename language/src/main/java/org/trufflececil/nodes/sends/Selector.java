package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.Candidate;
import org.trufflececil.lookup.Lookup;
import org.trufflececil.nodes.ActionRoot;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Key;
import org.trufflececil.program.Scope;
import org.trufflececil.runtime.Dependencies;
import org.trufflececil.syntax.tree.Name;

/** A message as sent from one scope. All its send sites share the lookup and the dispatch table. */
public final class Selector {
  /** What is known about the message while {@code assumption} holds. */
  record Binding(Lookup lookup, Assumption assumption, DispatchTable table) {}

  private final Interpreter interpreter;
  private final Scope scope;
  private final Name name;
  private final Key key;
  private final Map<List<List<ClassDef>>, LibraryGuard> guards = new HashMap<>(0);
  private @Nullable Binding binding;
  private @Nullable CallTarget sender;

  public Selector(Interpreter interpreter, Scope scope, Name name, Key key) {
    this.interpreter = interpreter;
    this.scope = scope;
    this.name = name;
    this.key = key;
  }

  public Interpreter interpreter() {
    return interpreter;
  }

  public Scope scope() {
    return scope;
  }

  public Name name() {
    return name;
  }

  public Key key() {
    return key;
  }

  public int arity() {
    return key.arity();
  }

  /** Sends this message with the arguments of a call. */
  public CallTarget sender() {
    if (sender == null) {
      sender = new ActionRoot(interpreter, name.text(), new DispatchNode(this)).getCallTarget();
    }
    return sender;
  }

  /** Tells whether this message runs a library method for each of some tuples of classes. */
  public LibraryGuard guardFor(List<List<ClassDef>> tuples) {
    return guards.computeIfAbsent(tuples, unused -> new LibraryGuard(this, tuples));
  }

  Binding binding() {
    if (binding == null || !binding.assumption().isValid()) {
      Dependencies dependencies = interpreter.context().dependencies();
      Lookup lookup = Lookup.of(scope, name, key);
      for (Candidate candidate : lookup.candidates()) {
        if (!candidate.function().name().equals(key.text())) {
          dependencies.alias(candidate.function().name(), key.text());
        }
      }
      binding = new Binding(lookup, dependencies.on(key.text()), new DispatchTable(this, lookup));
    }
    return binding;
  }
}
