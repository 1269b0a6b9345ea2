package org.trufflececil.nodes.closures;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.DispatchErrors;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.calls.InvokeNode;
import org.trufflececil.nodes.sends.Selector;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Activation;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.ClosureCode;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;

/** The {@code eval} method of closures: an inline cache on the closure's code. */
public final class EvalNode extends ActionNode {
  private static final int CHAIN_LIMIT = 4;

  private static final class Entry extends Node {
    final ClosureCode code;
    @Child ActionNode invoke;
    @Child @Nullable FormalsTestNode formals;

    Entry(Interpreter interpreter, ClosureCode code) {
      this.code = code;
      this.invoke = new InvokeNode(interpreter, code.routine());
      this.formals = code.isSpecialized() ? new FormalsTestNode(interpreter, code) : null;
    }
  }

  private final Selector selector;
  private final int arity;
  private final BranchProfile refused = BranchProfile.create();
  @Children private Entry[] entries = {};
  @Child private @Nullable IndirectCallNode anyClosure;
  @Child private @Nullable ActionNode foreignCall;

  public EvalNode(Selector selector) {
    this.selector = selector;
    this.arity = selector.arity() - 1;
  }

  @Override
  @ExplodeLoop
  public Object call(Object[] arguments) {
    if (!(arguments[0] instanceof Closure closure)) {
      return callForeign(arguments);
    }
    ClosureCode code = closure.code();
    for (Entry entry : entries) {
      if (entry.code == code) {
        if (entry.formals != null && !entry.formals.accepts(arguments)) {
          throw refuse(arguments);
        }
        return entry.invoke.call(arguments);
      }
    }
    if (code.arity() != arity) {
      throw refuse(arguments);
    }
    if (anyClosure == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      extend(code);
      return call(arguments);
    }
    if (code.isSpecialized() && !FormalsTestNode.acceptsSlowly(code, arguments)) {
      throw refuse(arguments);
    }
    return anyClosure.call(code.target(), arguments);
  }

  private Object callForeign(Object[] arguments) {
    if (!(arguments[0] instanceof Foreign)) {
      throw refuse(arguments);
    }
    if (foreignCall == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      foreignCall = insert(selector.interpreter().translator().foreignCall(arity));
    }
    return foreignCall.call(arguments);
  }

  private void extend(ClosureCode code) {
    // Closures that call closures form trees, and splitting would copy every path through one.
    if (entries.length > 0
        && getRootNode() instanceof Activation root
        && root.routine().kind() != Routine.Kind.CLOSURE) {
      reportPolymorphicSpecialize();
    }
    if (entries.length == CHAIN_LIMIT) {
      entries = new Entry[0];
      anyClosure = insert(IndirectCallNode.create());
      return;
    }
    Entry[] more = Arrays.copyOf(entries, entries.length + 1);
    more[entries.length] = insert(new Entry(selector.interpreter(), code));
    entries = more;
  }

  private GuestError refuse(Object[] arguments) {
    refused.enter();
    return notUnderstood(arguments);
  }

  @TruffleBoundary
  private GuestError notUnderstood(Object[] arguments) {
    List<ClassDef> classes = DieselContext.get(this).layouts().classesOf(arguments, arity + 1);
    Diagnostic error = DispatchErrors.notUnderstood(null, LookupFailures.describe("eval", classes));
    if (arguments[0] instanceof Closure closure) {
      error = withReason(error, closure.code());
    }
    return GuestError.of(ErrorKind.MESSAGE_NOT_UNDERSTOOD, error, this);
  }

  private Diagnostic withReason(Diagnostic error, ClosureCode code) {
    if (code.arity() != arity) {
      return DispatchErrors.closureArity(error, code.routine().span(), code.arity());
    }
    Diagnostic explained = error;
    for (int position = 0; position < arity; position++) {
      ClassDef specializer = code.specializers().get(position);
      if (specializer != null) {
        explained =
            DispatchErrors.closureSpecialized(
                explained, code.routine().parameters().get(position).span(), specializer.name());
      }
    }
    return explained;
  }
}
