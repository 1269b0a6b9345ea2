package org.trufflececil.nodes.tools;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.debug.DebuggerTags;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.RoutineRoot;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Program;
import org.trufflececil.program.code.Code;
import org.trufflececil.program.code.Contract;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.DieselContext;

/**
 * The tool mode of one context, and the code that is translated for it. The mode only rises. A tool
 * may raise it from any thread, but code is translated only by the thread that runs the program.
 */
public final class Tooling {
  private final Interpreter interpreter;
  private final Map<Routine, RootCallTarget> targets = new HashMap<>();
  private final Map<Routine, ClosureCode> openCodes = new HashMap<>();
  private final Set<Routine> blocks = new HashSet<>();
  private final Queue<Routine> awaited = new ArrayDeque<>();
  private volatile ToolMode mode = ToolMode.NONE;
  private ToolMode modeOfTargets = ToolMode.NONE;
  private @Nullable Inspector inspector;
  private boolean pagesCollections;

  public Tooling(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  public ToolMode mode() {
    return mode;
  }

  /** Whether an instrument listens to the nodes as they run. */
  public boolean isTracing() {
    return mode.includes(ToolMode.TRACE);
  }

  /** Enters a mode, unless it is included already. Every send then finds its target anew. */
  public synchronized void require(ToolMode needed) {
    if (!mode.includes(needed)) {
      mode = needed;
      interpreter.context().dependencies().invalidateAll();
    }
  }

  /** Enters the mode for an instrument of these tags. Only a debugger halts on request. */
  public void requireFor(Set<Class<?>> tags) {
    require(tags.contains(DebuggerTags.AlwaysHalt.class) ? ToolMode.DEBUG : ToolMode.TRACE);
  }

  /**
   * Whether tools can do without a frame for a routine.
   *
   * @param isAtHome whether it is a closure that would run inside the routine that wrote it
   */
  public boolean allowsInPlace(Routine routine, boolean isAtHome) {
    return mode == ToolMode.NONE
        || (mode == ToolMode.PROFILE && (isAtHome || routine.scope().isLibrary()));
  }

  /**
   * The target of a routine while tracing. The rest of the program gets its targets too, since a
   * breakpoint resolves only in code that has one, and coverage counts no other.
   */
  public RootCallTarget targetOf(Routine routine) {
    ToolMode current = mode;
    if (modeOfTargets != current) {
      modeOfTargets = current;
      targets.clear();
      awaitDeclarations();
    } else if (routine.kind() == Routine.Kind.FILE) {
      awaitDeclarations();
    }
    RootCallTarget target = load(routine);
    while (!awaited.isEmpty()) {
      load(awaited.remove());
    }
    return target;
  }

  /** Has a routine of the program translated before any more code runs. */
  public void await(Routine routine) {
    if (!routine.span().source().isInternal()) {
      awaited.add(routine);
    }
  }

  /** The code of closures that hold a cell for each variable in sight, used or not. */
  public ClosureCode openCodeOf(Routine routine) {
    return openCodes.computeIfAbsent(routine, this::createOpenCode);
  }

  /** Has the debugger step through a closure as a part of the routine that it is written in. */
  public void markAsBlock(Routine closure) {
    blocks.add(closure);
  }

  public boolean isBlock(Routine routine) {
    return blocks.contains(routine);
  }

  /** Whether a debugger gets a collection's elements a page at a time. */
  public boolean pagesCollections() {
    return pagesCollections;
  }

  public void setPagesCollections(boolean pages) {
    pagesCollections = pages;
  }

  public Inspector inspector() {
    return requireNonNull(inspector);
  }

  public void setInspector(Inspector inspector) {
    this.inspector = inspector;
  }

  private RootCallTarget load(Routine routine) {
    RootCallTarget target = targets.get(routine);
    if (target == null) {
      target = RoutineRoot.create(interpreter, routine).getCallTarget();
      if (routine.kind() != Routine.Kind.FILE) {
        targets.put(routine, target);
      }
    }
    return target;
  }

  private void awaitDeclarations() {
    DieselContext context = interpreter.context();
    Program program = context.program();
    for (Declaration declaration : program.declarationsWithin(program.global())) {
      Code code = declaration.code();
      if (code.body() != null) {
        await(code.body());
      }
      Contract contract = code.contract();
      if (contract != null && context.settings().checksContracts()) {
        contract.preconditions().forEach(this::await);
        contract.olds().forEach(this::await);
        contract.postconditions().forEach(this::await);
      }
    }
  }

  private ClosureCode createOpenCode(Routine routine) {
    Routine.Nesting nesting = requireNonNull(routine.nesting());
    return new ClosureCode(interpreter.context(), routine, nesting.inSight());
  }
}
