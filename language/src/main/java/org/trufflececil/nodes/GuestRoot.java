package org.trufflececil.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.ContextRoot;
import org.trufflececil.runtime.DieselContext;

/** What all our roots share: their context, and an allowance for bodies that run in place. */
public abstract class GuestRoot extends RootNode implements ContextRoot {
  /** How many expressions of other routines one root may take in; more would slow the compiler. */
  private static final int IN_PLACE_ALLOWANCE = 1500;

  protected final Interpreter interpreter;
  protected final DieselContext context;
  private int allowance = IN_PLACE_ALLOWANCE;

  protected GuestRoot(Interpreter interpreter, @Nullable FrameDescriptor descriptor) {
    this(interpreter, interpreter.language(), descriptor);
  }

  protected GuestRoot(
      Interpreter interpreter, TruffleLanguage<?> language, @Nullable FrameDescriptor descriptor) {
    super(language, descriptor);
    this.interpreter = interpreter;
    this.context = interpreter.context();
  }

  @Override
  public final DieselContext context() {
    return context;
  }

  /** Truffle calls this, on the instrument's thread, before any instrument looks at the tree. */
  @Override
  protected void prepareForInstrumentation(Set<Class<?>> tags) {
    interpreter.tooling().requireFor(tags);
  }

  /** Takes some of the allowance, if that much is left. */
  public final boolean spend(int size) {
    if (size > allowance) {
      return false;
    }
    allowance -= size;
    return true;
  }
}
