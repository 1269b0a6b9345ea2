package org.trufflececil.nodes.primitives;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** A built-in. It runs in the link of a dispatch chain, with no call and no frame. */
public abstract class PrimitiveNode extends ActionNode {
  private String function = "primitive";

  public abstract int arity();

  /** Says which function's method this is, for error messages. */
  public final void serve(String functionName) {
    function = functionName;
  }

  /** The error for arguments that no specialization takes. */
  @TruffleBoundary
  protected final GuestError refuse(Object... arguments) {
    List<ClassDef> classes = DieselContext.get(this).layouts().classesOf(arguments, arity());
    return GuestError.of(
            ErrorKind.INVALID_ARGUMENT,
            RunErrors.invalidArguments(LookupFailures.describe(function, classes)),
            this)
        .asMisuseOfLibrary();
  }
}
