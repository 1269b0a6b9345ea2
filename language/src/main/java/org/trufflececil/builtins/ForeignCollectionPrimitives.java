package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.InteropErrors.Request;
import org.trufflececil.interop.ForeignPrimitive;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.VoidValue;

/** The elements of foreign arrays, and the entries of foreign maps. */
final class ForeignCollectionPrimitives {
  private ForeignCollectionPrimitives() {}

  static final class ArrayLength extends ForeignPrimitive {
    ArrayLength() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.getArraySize(arguments[0]);
    }
  }

  /** Takes an array and an index, which the library has checked. */
  static final class ArrayFetch extends ForeignPrimitive {
    ArrayFetch() {
      super(2, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.readArrayElement(arguments[0], index(arguments[1]));
    }
  }

  static final class ArrayStore extends ForeignPrimitive {
    ArrayStore() {
      super(3, Request.CHANGE);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      interop.writeArrayElement(arguments[0], index(arguments[1]), arguments[2]);
      return VoidValue.INSTANCE;
    }
  }

  static final class ArrayRemove extends ForeignPrimitive {
    ArrayRemove() {
      super(2, Request.CHANGE);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      interop.removeArrayElement(arguments[0], index(arguments[1]));
      return VoidValue.INSTANCE;
    }
  }

  private static long index(Object index) throws UnsupportedTypeException {
    if (index instanceof Long number) {
      return number;
    }
    throw UnsupportedTypeException.create(new Object[] {index});
  }

  static final class TableLength extends ForeignPrimitive {
    TableLength() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.getHashSize(arguments[0]);
    }
  }

  /** Takes a map and a key. */
  abstract static class OnEntry extends ForeignPrimitive {
    OnEntry(int arity, Request request) {
      super(arity, request);
    }

    /** A Java map tells an Integer from a Long, so a key takes the form that the map has it in. */
    final Object key(Object[] arguments) {
      Object key = arguments[1];
      Object narrow = narrow(key);
      return narrow != null && holds(arguments[0], narrow) ? narrow : key;
    }

    private static @Nullable Object narrow(Object key) {
      if (key instanceof Long number && number == (int) (long) number) {
        return (int) (long) number;
      }
      return key instanceof Char character && character.codePoint() <= Character.MAX_VALUE
          ? (Object) (char) character.codePoint()
          : null;
    }

    /** A sorted map throws when it is asked for a key of another type. */
    final boolean holds(Object map, Object key) {
      try {
        return interop.isHashEntryReadable(map, key);
      } catch (AbstractTruffleException thrown) {
        if (isCastFailure(thrown)) {
          return false;
        }
        throw thrown;
      }
    }

    @TruffleBoundary
    private boolean isCastFailure(AbstractTruffleException thrown) {
      Env env = DieselContext.get(this).env();
      return env.isHostException(thrown)
          && env.asHostException(thrown) instanceof ClassCastException;
    }
  }

  static final class TableIncludes extends OnEntry {
    TableIncludes() {
      super(2, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) {
      return holds(arguments[0], key(arguments));
    }
  }

  static final class TableFetch extends OnEntry {
    TableFetch() {
      super(2, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.readHashValue(arguments[0], key(arguments));
    }
  }

  static final class TableStore extends OnEntry {
    TableStore() {
      super(3, Request.CHANGE);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      interop.writeHashEntry(arguments[0], key(arguments), arguments[2]);
      return VoidValue.INSTANCE;
    }
  }

  static final class TableRemove extends OnEntry {
    TableRemove() {
      super(2, Request.CHANGE);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      interop.removeHashEntry(arguments[0], key(arguments));
      return VoidValue.INSTANCE;
    }
  }
}
