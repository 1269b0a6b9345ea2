package org.trufflececil.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.GenerateUncached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.trufflececil.runtime.BigInt;

/**
 * Calls an {@link EntryRoot}, directly while the site has met few, so that the caller can inline.
 */
@GenerateInline(false)
@GenerateUncached
abstract class EnterNode extends Node {
  final Object call(CallTarget entry, Object... arguments) {
    return execute(entry, arguments);
  }

  final Object call(Service service, Object... arguments) {
    return execute(service.entry(), arguments);
  }

  /** Calls with a receiver in front of some arguments. */
  final Object send(CallTarget entry, Object receiver, Object[] arguments) {
    Object[] all = new Object[arguments.length + 1];
    all[0] = receiver;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return execute(entry, all);
  }

  /** The length of a collection, as far as a {@code long} goes. */
  final long lengthOf(Object collection) {
    Object length = call(Service.LENGTH, collection);
    if (length instanceof Long number) {
      return Math.max(number, 0);
    }
    return length instanceof BigInt ? Long.MAX_VALUE : 0;
  }

  abstract Object execute(CallTarget entry, Object[] arguments);

  @Specialization(guards = "entry == cachedEntry", limit = "4")
  static Object direct(
      CallTarget entry,
      Object[] arguments,
      @Cached("entry") CallTarget cachedEntry,
      @Cached("create(cachedEntry)") DirectCallNode call,
      @Shared @Cached CallerNode caller) {
    return call.call(withIntegers(arguments, caller));
  }

  @Specialization(replaces = "direct")
  static Object indirect(
      CallTarget entry,
      Object[] arguments,
      @Cached IndirectCallNode call,
      @Shared @Cached CallerNode caller) {
    return call.call(entry, withIntegers(arguments, caller));
  }

  private static Object[] withIntegers(Object[] arguments, CallerNode caller) {
    Object[] converted = new Object[arguments.length];
    for (int index = 0; index < converted.length; index++) {
      Object argument = arguments[index];
      converted[index] =
          JavaScript.isWholeDouble(argument) && caller.executeIsJavaScript()
              ? JavaScript.asInteger(argument)
              : argument;
    }
    return converted;
  }
}
