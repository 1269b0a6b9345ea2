package org.trufflececil.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;

/** What all closures made by one constructor expression share. */
public final class ClosureCode {
  private final DieselContext context;
  private final Routine routine;
  private final List<Local> captures;
  private final int arity;
  private final boolean isSpecialized;
  private @Nullable CallTarget target;

  /**
   * Code whose closures hold, for each of {@code captures}, a value or, if it is shared, a cell.
   */
  public ClosureCode(DieselContext context, Routine routine, List<Local> captures) {
    this.context = context;
    this.routine = routine;
    this.captures = captures;
    this.arity = routine.parameters().size();
    boolean anySpecialized = false;
    for (ClassDef specializer : specializers()) {
      anySpecialized |= specializer != null;
    }
    this.isSpecialized = anySpecialized;
  }

  public DieselContext context() {
    return context;
  }

  public Routine routine() {
    return routine;
  }

  public List<Local> captures() {
    return captures;
  }

  public int arity() {
    return arity;
  }

  /** Whether some formal takes only arguments of one class. */
  public boolean isSpecialized() {
    return isSpecialized;
  }

  public List<@Nullable ClassDef> specializers() {
    return requireNonNull(routine.nesting()).specializers();
  }

  /** Runs the code; the closure is the first argument. Safe where the code is not a constant. */
  public CallTarget target() {
    CallTarget known = target;
    return known != null ? known : createTarget();
  }

  @TruffleBoundary
  private CallTarget createTarget() {
    target = context.evaluator().targetOf(routine);
    return target;
  }
}
