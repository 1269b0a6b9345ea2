package org.trufflececil.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Set;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.nodes.tools.ForwardNode;
import org.trufflececil.nodes.tools.ToolMode;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Activation;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.Exhaustion;
import org.trufflececil.runtime.GuestError;

/** The root of a method, a closure or a file. It turns an exhausted stack or heap into an error. */
public final class RoutineRoot extends GuestRoot implements Activation {
  private final Routine routine;
  @Child private ExpressionNode body;

  /** The tool mode that calls of this root are served in. */
  private ToolMode mode;

  private RoutineRoot(
      Interpreter interpreter, Routine routine, ToolMode mode, Translator.Translation translation) {
    super(interpreter, interpreter.languageOf(routine), translation.descriptor());
    this.mode = mode;
    this.routine = routine;
    this.body = translation.body();
  }

  public static RoutineRoot create(Interpreter interpreter, Routine routine) {
    ToolMode mode = interpreter.tooling().mode();
    return new RoutineRoot(interpreter, routine, mode, interpreter.translator().translate(routine));
  }

  @Override
  public Object execute(VirtualFrame frame) {
    // A call that the compiler has inlined takes no stack, and so is not counted.
    boolean counts = CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot();
    if (!counts) {
      return body.execute(frame);
    }
    int depth = context.callDepth;
    try {
      if (depth >= Limits.CALL_DEPTH) {
        CompilerDirectives.transferToInterpreter();
        throw GuestError.of(ErrorKind.STACK_OVERFLOW, RunErrors.stackOverflow(), this);
      }
      context.callDepth = depth + 1;
      return body.execute(frame);
    } catch (VirtualMachineError error) {
      CompilerDirectives.transferToInterpreter();
      throw Exhaustion.asGuestError(error, this);
    } finally {
      context.callDepth = depth;
    }
  }

  @Override
  public Routine routine() {
    return routine;
  }

  @Override
  protected void prepareForInstrumentation(Set<Class<?>> tags) {
    super.prepareForInstrumentation(tags);
    atomic(this::retireIfOutdated);
  }

  private void retireIfOutdated() {
    ToolMode current = interpreter.tooling().mode();
    if (mode != current) {
      mode = current;
      ExpressionNode retired = body;
      body = insert(new ForwardNode(routine, retired));
      reportReplace(retired, body, "a tool has attached");
    }
  }

  @Override
  public String getName() {
    return nameOf(routine);
  }

  /** The name of a routine's frame in the stacks of hosts and tools. */
  public static String nameOf(Routine routine) {
    return routine.kind() == Routine.Kind.CLOSURE ? "closure in " + routine.name() : routine.name();
  }

  @Override
  @TruffleBoundary
  public SourceSection getSourceSection() {
    return routine.span().section();
  }

  @Override
  public boolean isCloningAllowed() {
    // Instruments keep their counts for each node, and do not add up those of copies.
    return !interpreter.tooling().isTracing();
  }

  @Override
  protected boolean isCloneUninitializedSupported() {
    return true;
  }

  @Override
  protected RootNode cloneUninitialized() {
    return create(interpreter, routine);
  }

  @Override
  public String toString() {
    return routine.kind() == Routine.Kind.CLOSURE
        ? getName() + ":" + routine.span().line()
        : routine.name();
  }
}
