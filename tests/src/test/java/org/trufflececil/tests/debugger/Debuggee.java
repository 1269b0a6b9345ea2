package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/** A program in a context of its own, and a debugger that a test scripts. */
final class Debuggee implements AutoCloseable {
  private final ByteArrayOutputStream out =
      new ByteArrayOutputStream() {
        @Override
        public void flush() {
          if (size() > 0 && !awaitingOutput.isEmpty()) {
            CompletableFuture.runAsync(awaitingOutput.remove()).join();
          }
        }
      };
  private final Queue<Runnable> awaitingOutput = new ArrayDeque<>();
  private final Context context;
  private final Source source;
  private final Queue<Consumer<SuspendedEvent>> script = new ArrayDeque<>();
  private final List<Throwable> failures = new ArrayList<>();
  private Consumer<SuspendedEvent> afterScript = event -> fail("a pause too many: " + event);
  private @Nullable DebuggerSession session;

  Debuggee(String text) {
    this("diesel", text);
  }

  Debuggee(String dialect, String text) {
    this(dialect, text, Context.newBuilder("diesel", "cecil"));
  }

  Debuggee(String dialect, String text, Context.Builder builder) {
    context = builder.out(out).build();
    source = Source.newBuilder(dialect, text, "program." + dialect).buildLiteral();
  }

  Context context() {
    return context;
  }

  /** Holds the program where it next flushes some output, while another thread does this. */
  void onOutput(Runnable action) {
    awaitingOutput.add(action);
  }

  /** The debugger attaches when this is first called. */
  DebuggerSession session() {
    if (session == null) {
      session = Debugger.find(context.getEngine()).startSession(this::onPause);
    }
    return session;
  }

  URI uri() {
    return source.getURI();
  }

  Breakpoint breakAt(int line) {
    return session().install(Breakpoint.newBuilder(uri()).lineIs(line).build());
  }

  /** Says what to do at the next pause. Unless it asks for a step, the program then goes on. */
  Debuggee then(Consumer<SuspendedEvent> action) {
    script.add(action);
    return this;
  }

  /** Says what to do at all the pauses after those that {@link #then} has dealt with. */
  Debuggee always(Consumer<SuspendedEvent> action) {
    afterScript = action;
    return this;
  }

  /** Runs the program under the debugger, and gives its output. */
  String run() {
    session();
    return load();
  }

  /** Runs the program, whether or not the debugger has attached. */
  String load() {
    return evaluate(source);
  }

  String evaluate(String code) {
    return evaluate(Source.create(source.getLanguage(), code));
  }

  private String evaluate(Source code) {
    out.reset();
    try {
      context.eval(code);
    } finally {
      if (!failures.isEmpty()) {
        fail(failures.getFirst());
      }
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Runs the program, takes the same step at each pause, and gives the lines of the pauses. */
  List<Integer> linesOf(Consumer<SuspendedEvent> step) {
    List<Integer> lines = new ArrayList<>();
    always(step.andThen(event -> lines.add(lineOf(event)))).run();
    return lines;
  }

  private void onPause(SuspendedEvent event) {
    try {
      (script.isEmpty() ? afterScript : script.remove()).accept(event);
    } catch (RuntimeException | AssertionError failure) {
      failures.add(failure);
      // The program may be in a loop that only the failed action would have ended.
      event.prepareKill();
    }
  }

  @Override
  public void close() {
    context.close();
    assertEquals(0, script.size(), "pauses that never came");
  }

  static int lineOf(SuspendedEvent event) {
    return event.getSourceSection().getStartLine();
  }

  static String evaluate(SuspendedEvent event, String code) {
    return show(event.getTopStackFrame().eval(code));
  }

  /** The frames that a debugger shows, each as {@code name:line}. */
  static List<String> stackOf(SuspendedEvent event) {
    return framesOf(event).stream()
        .map(frame -> frame.getName() + ":" + frame.getSourceSection().getStartLine())
        .toList();
  }

  static List<DebugStackFrame> framesOf(SuspendedEvent event) {
    return StreamSupport.stream(event.getStackFrames().spliterator(), false)
        .filter(frame -> !frame.isInternal())
        .toList();
  }

  /** The scopes of a frame, innermost first, each as {@code name: variable=value ...}. */
  static List<String> scopesOf(DebugStackFrame frame) {
    List<String> scopes = new ArrayList<>();
    for (DebugScope scope = frame.getScope(); scope != null; scope = scope.getParent()) {
      StringBuilder text = new StringBuilder(scope.getName() + ":");
      for (DebugValue variable : scope.getDeclaredValues()) {
        text.append(' ').append(variable.getName()).append('=').append(show(variable));
      }
      scopes.add(text.toString());
    }
    return scopes;
  }

  static DebugValue variable(DebugStackFrame frame, String name) {
    DebugScope scope = frame.getScope();
    while (scope.getDeclaredValue(name) == null) {
      scope = scope.getParent();
    }
    return scope.getDeclaredValue(name);
  }

  private static String show(DebugValue value) {
    if (value.isString()) {
      return value.asString();
    }
    return value.canExecute() ? "closure" : value.toDisplayString();
  }
}
