package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A context keeps to what its host allows, stops when told to, and stands alone. */
@Timeout(120)
class SafetyTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  static List<String> endlessLoops() {
    return List.of(
        "loop({})",
        "while({ true }, {})",
        "do(2 ** 62, &(i){})",
        "let body := {}; loop(body)",
        "new_interval(0, 2 ** 62).do(&(i){})",
        "loop({ try({ loop({}) }, &(e){}) })",
        "fun swallow():void { unwind_protect({ loop({}) }, { ^ }) } loop({ swallow() })");
  }

  @Test
  void aDefaultContextReachesNothingOutside(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("secret.diesel"), "1");
    try (Context context = Context.create()) {
      for (String code :
          List.of(
              "read_file(\"%s\")",
              "write_file(\"%s\", \"2\")",
              "include \"%s\";",
              "env_var(\"PATH\")",
              "java_type(\"java.lang.System\")",
              "polyglot_eval(\"js\", \"1\")",
              "polyglot_export(\"x\", 1)")) {
        String text = code.replace("%s", file.toString());
        PolyglotException failure =
            assertThrows(PolyglotException.class, () -> context.eval("diesel", text), text);
        assertFalse(failure.isInternalError(), text);
      }
      Value call = context.eval("diesel", "&(x){ x.invoke(\"getClass\") }");
      assertFalse(
          assertThrows(PolyglotException.class, () -> call.execute(folder)).isInternalError());
    }
    assertEquals("1", Files.readString(file));
  }

  @Test
  void exitEndsOnlyTheEvaluation() {
    try (Context context = Context.create()) {
      PolyglotException exit =
          assertThrows(
              PolyglotException.class, () -> context.eval("diesel", "try({ exit(3) }, &(e){ 0 })"));
      assertEquals(3, exit.getExitStatus());
      assertEquals(2, context.eval("diesel", "1 + 1").asInt());
    }
  }

  @ParameterizedTest
  @MethodSource("endlessLoops")
  void anInterruptStopsALoopAndTheContextLivesOn(String loop) throws Exception {
    try (Context context = Context.create()) {
      Future<PolyglotException> end = start(context, loop, Duration.ofMillis(50));
      context.interrupt(PATIENCE);
      assertTrue(end.get().isInterrupted());
      assertEquals(2, context.eval("diesel", "1 + 1").asInt());
    }
  }

  @ParameterizedTest
  @MethodSource("endlessLoops")
  void closingCancelsALoop(String loop) throws Exception {
    Context context = Context.create();
    Future<PolyglotException> end = start(context, loop, Duration.ofMillis(50));
    context.close(true);
    assertTrue(end.get().isCancelled());
  }

  @Test
  void aCompiledLoopStopsToo() throws Exception {
    Context context =
        Context.newBuilder("diesel")
            .allowExperimentalOptions(true)
            .option("engine.BackgroundCompilation", "false")
            .build();
    Future<PolyglotException> end =
        start(context, "do(3000000, &(i){}); loop({})", Duration.ofSeconds(2));
    context.close(true);
    assertTrue(end.get().isCancelled());
  }

  @ParameterizedTest
  @MethodSource("endlessLoops")
  void aStatementLimitStopsALoop(String loop) {
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(20_000, null).build();
    Context context = Context.newBuilder("diesel").resourceLimits(limits).build();
    PolyglotException end =
        assertThrows(PolyglotException.class, () -> context.eval("diesel", loop));
    assertTrue(end.isResourceExhausted(), end::toString);
    context.close(true);
  }

  /** Returns when the code has been running on another thread for a while. */
  private static Future<PolyglotException> start(Context context, String code, Duration headStart)
      throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    context
        .getBindings("diesel")
        .putMember(
            "started",
            (ProxyExecutable)
                arguments -> {
                  started.countDown();
                  return null;
                });
    FutureTask<PolyglotException> end =
        new FutureTask<>(
            () ->
                assertThrows(
                    PolyglotException.class,
                    () -> context.eval("diesel", "eval(started); " + code)));
    Thread.ofPlatform().daemon().start(end);
    started.await();
    Thread.sleep(headStart);
    return end;
  }

  @Test
  void aContextIsHandedBetweenThreadsButNotShared() throws Exception {
    try (ExecutorService other = Executors.newSingleThreadExecutor();
        Context context = Context.create()) {
      context.eval("diesel", "let var n := 1;");
      other.submit(() -> context.eval("cecil", "n := n + 1;")).get();
      assertEquals(2, context.eval("diesel", "n").asInt());
      context.enter();
      Future<Value> atOnce = other.submit(() -> context.eval("diesel", "n"));
      assertInstanceOf(
          IllegalStateException.class,
          assertThrows(ExecutionException.class, atOnce::get).getCause());
      context.leave();
    }
  }

  @Test
  void parallelContextsOfOneEngineKeepTheirOwnMethods() throws Exception {
    Source shared =
        Source.create("diesel", "let var sum := 0; do(20000, &(i){ sum := sum + f(i); }); sum");
    try (Engine engine = Engine.create();
        ExecutorService threads = Executors.newFixedThreadPool(4)) {
      List<Future<Integer>> sums = new ArrayList<>();
      for (int number = 0; number < 4; number++) {
        String method = "fun f(x:int):int { " + number + " }";
        sums.add(
            threads.submit(
                () -> {
                  try (Context context = Context.newBuilder("diesel").engine(engine).build()) {
                    context.eval("diesel", method);
                    return context.eval(shared).asInt();
                  }
                }));
      }
      for (int number = 0; number < 4; number++) {
        assertEquals(20_000 * number, sums.get(number).get());
      }
    }
  }

  @Test
  void aClosedContextHoldsOnToNothing() throws InterruptedException {
    try (Engine engine = Engine.create()) {
      WeakReference<Object> given = useAndClose(engine);
      for (int attempt = 0; attempt < 100 && given.get() != null; attempt++) {
        System.gc();
        // The engine lets go of closed contexts when it is next used.
        Context.newBuilder("diesel").engine(engine).build().close();
        Thread.sleep(50);
      }
      assertNull(given.get());
    }
  }

  private static WeakReference<Object> useAndClose(Engine engine) {
    Object given = new Object();
    try (Context context = Context.newBuilder("diesel").engine(engine).build()) {
      context.getBindings("diesel").putMember("given", given);
      Value box =
          context.eval("diesel", "class Box; field item(:Box):any; new Box { item := given }");
      assertSame(given, box.invokeMember("item").asHostObject());
    }
    return new WeakReference<>(given);
  }
}
