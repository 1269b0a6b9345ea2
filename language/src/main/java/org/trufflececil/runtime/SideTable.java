package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** The values of one field for built-in and foreign objects, which have no room of their own. */
public final class SideTable {
  private final Map<Object, Cell> byValue = new HashMap<>();
  private final Map<Object, Cell> byIdentity = new WeakHashMap<>();
  private final Set<Cell> pending = new HashSet<>();

  @TruffleBoundary
  public Cell cellOf(Object owner) {
    boolean isValue =
        owner instanceof Number
            || owner instanceof Boolean
            || owner instanceof TruffleString
            || owner instanceof Char
            || owner instanceof BigInt
            || owner instanceof Foreign;
    return (isValue ? byValue : byIdentity).computeIfAbsent(owner, unused -> new Cell());
  }

  /** Forgets all values, and gives the action that brings them back. */
  Runnable clear() {
    Map<Object, Cell> values = new HashMap<>(byValue);
    Map<Object, Cell> identities = new HashMap<>(byIdentity);
    byValue.clear();
    byIdentity.clear();
    return () -> {
      byValue.putAll(values);
      byIdentity.putAll(identities);
    };
  }

  /** Notes that a cell's default is being evaluated; false if it was already. */
  @TruffleBoundary
  public boolean startDefault(Cell cell) {
    return pending.add(cell);
  }

  @TruffleBoundary
  public void endDefault(Cell cell) {
    pending.remove(cell);
  }
}
