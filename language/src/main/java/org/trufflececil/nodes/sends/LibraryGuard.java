package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.List;
import org.trufflececil.lookup.Plan;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;

/**
 * Whether a message still means what the library says, for some classes of arguments. While it
 * does, a node may do the library method's work itself. The test is free in compiled code.
 */
public final class LibraryGuard {
  private final Selector selector;
  private final List<List<ClassDef>> tuples;
  @CompilationFinal private Assumption confirmed = Assumption.NEVER_VALID;
  @CompilationFinal private Assumption refuted = Assumption.NEVER_VALID;

  LibraryGuard(Selector selector, List<List<ClassDef>> tuples) {
    this.selector = selector;
    this.tuples = tuples;
  }

  public boolean holds() {
    if (confirmed.isValid()) {
      return true;
    }
    if (refuted.isValid()) {
      return false;
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    return decide();
  }

  private boolean decide() {
    Selector.Binding binding = selector.binding();
    if (!new Foundations(selector).areUntouched()) {
      refuted = binding.assumption();
      return false;
    }
    for (List<ClassDef> classes : tuples) {
      if (!(binding.lookup().plan(classes) instanceof Plan.Run run && isUntouched(run.method()))) {
        refuted = binding.assumption();
        return false;
      }
    }
    confirmed = binding.assumption();
    return true;
  }

  /** A selective import can give one library function the name of another. */
  private boolean isUntouched(Method method) {
    return method.isLibrary() && method.function().name().equals(selector.key().text());
  }
}
