package org.trufflececil.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Batch;
import org.trufflececil.program.Program;
import org.trufflececil.program.code.Routine;

/** One world: a live program, its state, and its ties to the outside. Both dialects share it. */
public final class DieselContext {
  /** How many calls are running; the roots keep it, to end a runaway recursion quickly. */
  public int callDepth;

  final HeapReserve reserve = new HeapReserve();

  private final Program program = new Program();
  private final Dependencies dependencies = new Dependencies();
  private final Layouts layouts = new Layouts(this);
  private final Storage storage = new Storage(this);
  @CompilationFinal private Env env;
  @CompilationFinal private Settings settings;
  @CompilationFinal private StandardStreams streams;
  @CompilationFinal private @Nullable Evaluator evaluator;

  public DieselContext(Env env, Settings settings) {
    this.env = env;
    this.settings = settings;
    this.streams = new StandardStreams(env, settings.isTerminal());
  }

  /** The context of an adopted node; a constant in compiled code. */
  public static DieselContext get(Node node) {
    return ((ContextRoot) node.getRootNode()).context();
  }

  /** Ties a context that was built into a native image to the process that now runs it. */
  public void patch(Env newEnv, Settings newSettings) {
    env = newEnv;
    settings = newSettings;
    streams = new StandardStreams(newEnv, newSettings.isTerminal());
  }

  public void setEvaluator(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public Evaluator evaluator() {
    return requireNonNull(evaluator);
  }

  public Env env() {
    return env;
  }

  public Settings settings() {
    return settings;
  }

  public StandardStreams streams() {
    return streams;
  }

  public Program program() {
    return program;
  }

  public Dependencies dependencies() {
    return dependencies;
  }

  public Layouts layouts() {
    return layouts;
  }

  public Storage storage() {
    return storage;
  }

  /** Adds a batch to the program, has compiled code notice, and gives the batch's statements. */
  @TruffleBoundary
  public Routine declare(Batch batch) {
    reserve.renew();
    try {
      return program.apply(batch, new IncludedFiles(env, settings.includePath()));
    } finally {
      noticeChanges();
    }
  }

  /** Has nodes and compiled code let go of whatever the program no longer says. */
  public void noticeChanges() {
    dependencies.invalidate(program.drainChanges());
  }

  /** Adds a batch to the program and runs its statements. */
  @TruffleBoundary
  public Object evaluate(Batch batch, Object... arguments) {
    return evaluator().targetOf(declare(batch)).call(arguments);
  }
}
