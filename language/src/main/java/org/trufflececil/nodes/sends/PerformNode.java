package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.runtime.Strings;

/** Sends a message whose name is computed, as if from the top level. */
@GenerateInline(false)
public abstract class PerformNode extends Node {
  public static PerformNode create() {
    return PerformNodeGen.create();
  }

  public abstract Object execute(TruffleString name, Object[] arguments);

  @Specialization(
      guards = {"arguments.length == arity", "equal.execute(name, cachedName, encoding())"},
      limit = "3")
  static Object cached(
      TruffleString name,
      Object[] arguments,
      @Cached("name") TruffleString cachedName,
      @Cached("arguments.length") int arity,
      @Cached TruffleString.EqualNode equal,
      @Cached("dispatch(name, arity)") DispatchNode dispatch) {
    return dispatch.call(arguments);
  }

  @Specialization(replaces = "cached")
  Object any(TruffleString name, Object[] arguments, @Cached IndirectCallNode call) {
    return call.call(sender(name, arguments.length), arguments);
  }

  static TruffleString.Encoding encoding() {
    return Strings.ENCODING;
  }

  final DispatchNode dispatch(TruffleString name, int arity) {
    return new DispatchNode(selector(name, arity));
  }

  @TruffleBoundary
  private CallTarget sender(TruffleString name, int arity) {
    return selector(name, arity).sender();
  }

  private Selector selector(TruffleString name, int arity) {
    Interpreter interpreter = Interpreter.of(this);
    return interpreter.selector(
        interpreter.context().program().global(), Strings.toJava(name), arity);
  }
}
