package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.UnsupportedSpecializationException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import org.trufflececil.diagnostics.InteropErrors;
import org.trufflececil.nodes.primitives.PrimitiveNode;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Foreign;

/**
 * A built-in that leaves for foreign code. It writes out pending output first, converts the result,
 * lets a non-local return come home, and puts a refusal into words.
 */
public abstract class ForeignPrimitive extends PrimitiveNode {
  /** How many kinds of receiver one site caches. */
  private static final int CACHE_LIMIT = 5;

  private final int arity;
  private final InteropErrors.Request request;
  private final BranchProfile failed = BranchProfile.create();
  @Child private ImportNode result = ImportNode.create();
  @Child private OriginNode origin = OriginNodeGen.create();

  /** For the first argument. */
  @Child protected InteropLibrary interop = newCache();

  protected ForeignPrimitive(int arity, InteropErrors.Request request) {
    this.arity = arity;
    this.request = request;
  }

  protected static InteropLibrary newCache() {
    return InteropLibrary.getFactory().createDispatched(CACHE_LIMIT);
  }

  /** Does the work, with arguments and a result that are plain interop values. */
  protected abstract Object execute(Object[] arguments) throws InteropException;

  @Override
  public final int arity() {
    return arity;
  }

  @Override
  public final Object call(Object[] arguments) {
    Object[] plain = unwrap(arguments);
    DieselContext.get(this).streams().flush();
    try {
      Object value = execute(plain);
      return JavaScript.isWholeDouble(value) && asksJavaScript(plain[0])
          ? JavaScript.asInteger(value)
          : result.execute(value);
    } catch (InteropException refusal) {
      failed.enter();
      throw Refusals.explain(request, plain, refusal, this);
    } catch (PassingReturn exit) {
      failed.enter();
      throw exit.arriving(this);
    } catch (UnsupportedSpecializationException unsupported) {
      CompilerDirectives.transferToInterpreter();
      throw refuse(Arrays.stream(plain).map(ImportNode::uncached).toArray());
    }
  }

  /** Whether it is JavaScript that answers, given the first argument. */
  protected boolean asksJavaScript(Object receiver) {
    return origin.executeIsJavaScript(receiver);
  }

  @ExplodeLoop
  private Object[] unwrap(Object[] arguments) {
    Object[] plain = new Object[arity];
    for (int position = 0; position < arity; position++) {
      plain[position] = Foreign.unwrap(arguments[position]);
    }
    return plain;
  }
}
