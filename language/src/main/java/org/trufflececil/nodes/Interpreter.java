package org.trufflececil.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.nodes.sends.Selector;
import org.trufflececil.nodes.tools.Tooling;
import org.trufflececil.program.Key;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Evaluator;
import org.trufflececil.syntax.tree.Name;

/**
 * The code of one context: its call targets, its closures' code and its selectors, made on demand.
 */
public final class Interpreter implements Evaluator {
  private record Message(Scope scope, String name, Key key) {
    // Written out because a record's own pair is linked through method handles, slowly.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Message message
          && scope == message.scope
          && name.equals(message.name)
          && key.equals(message.key);
    }

    @Override
    public int hashCode() {
      return scope.hashCode() * 31 + key.hashCode();
    }
  }

  private final TruffleLanguage<?> language;
  private final DieselContext context;
  private final Translator translator;
  private final Tooling tooling = new Tooling(this);
  private final Map<String, TruffleLanguage<?>> dialects = new HashMap<>();
  private final Map<Routine, RootCallTarget> targets = new HashMap<>();
  private final Map<Routine, ClosureCode> closures = new HashMap<>();
  private final Map<Message, Selector> selectors = new HashMap<>();

  public Interpreter(
      TruffleLanguage<?> language,
      DieselContext context,
      java.util.function.Function<Interpreter, Translator> translators) {
    this.language = language;
    this.context = context;
    this.translator = translators.apply(this);
  }

  /** The interpreter that an adopted node belongs to. */
  public static Interpreter of(Node node) {
    return (Interpreter) DieselContext.get(node).evaluator();
  }

  public TruffleLanguage<?> language() {
    return language;
  }

  /** Makes known another language whose sources are parsed into this context. */
  public void addDialect(String id, TruffleLanguage<?> dialect) {
    dialects.put(id, dialect);
  }

  /** Tools expect a root to have the language of its source. */
  public TruffleLanguage<?> languageOf(Routine routine) {
    return dialects.getOrDefault(routine.span().source().getLanguage(), language);
  }

  public Tooling tooling() {
    return tooling;
  }

  public DieselContext context() {
    return context;
  }

  public Translator translator() {
    return translator;
  }

  @Override
  @TruffleBoundary
  public RootCallTarget targetOf(Routine routine) {
    if (tooling.isTracing()) {
      return tooling.targetOf(routine);
    }
    RootCallTarget target = targets.get(routine);
    if (target == null) {
      target = RoutineRoot.create(this, routine).getCallTarget();
      // A file's statements run once, and a host may evaluate any number of them.
      if (routine.kind() != Routine.Kind.FILE) {
        targets.put(routine, target);
      }
    }
    return target;
  }

  @Override
  @TruffleBoundary
  public CallTarget senderOf(Scope scope, Name name, Key key) {
    return selector(scope, name, key).sender();
  }

  /** The one code of all closures that a routine's constructor expression makes. */
  @TruffleBoundary
  public ClosureCode codeOf(Routine routine) {
    ClosureCode code = closures.get(routine);
    if (code == null) {
      code = new ClosureCode(context, routine, requireNonNull(routine.nesting()).captures());
      closures.put(routine, code);
    }
    return code;
  }

  @TruffleBoundary
  public Selector selector(Scope scope, Name name, Key key) {
    Message message = new Message(scope, name.fullText(), key);
    Selector selector = selectors.get(message);
    if (selector == null) {
      selector = new Selector(this, scope, name, key);
      selectors.put(message, selector);
    }
    return selector;
  }

  /** The selector of a message that is not written anywhere, as if it were sent from a scope. */
  @TruffleBoundary
  public Selector selector(Scope scope, String name, int arity) {
    Span nowhere = context.program().any().declaration().heading();
    return selector(scope, Name.simple(name, nowhere), Key.function(name, 0, arity));
  }
}
