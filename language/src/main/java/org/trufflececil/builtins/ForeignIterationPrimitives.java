package org.trufflececil.builtins;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropException;
import org.trufflececil.diagnostics.InteropErrors.Request;
import org.trufflececil.interop.ForeignPrimitive;
import org.trufflececil.nodes.primitives.BinaryPrimitive;
import org.trufflececil.runtime.Foreign;

/** Foreign iterators. The loops over them are in the library, where they can be inlined. */
final class ForeignIterationPrimitives {
  private ForeignIterationPrimitives() {}

  static final class Elements extends ForeignPrimitive {
    Elements() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.getIterator(arguments[0]);
    }
  }

  static final class Entries extends ForeignPrimitive {
    Entries() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.getHashEntriesIterator(arguments[0]);
    }
  }

  static final class HasNext extends ForeignPrimitive {
    HasNext() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.hasIteratorNextElement(arguments[0]);
    }
  }

  static final class Next extends ForeignPrimitive {
    Next() {
      super(1, Request.INSPECT);
    }

    @Override
    protected Object execute(Object[] arguments) throws InteropException {
      return interop.getIteratorNextElement(arguments[0]);
    }
  }

  abstract static class Progress extends BinaryPrimitive {
    @Specialization
    static Object of(Foreign generator, Object start) {
      return generator.progressOr(start);
    }
  }
}
