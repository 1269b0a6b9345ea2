package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.trufflececil.interop.BigIntExports;
import org.trufflececil.interop.CharExports;
import org.trufflececil.interop.ClosureExports;
import org.trufflececil.interop.CollectionExports;
import org.trufflececil.interop.ErrorExports;
import org.trufflececil.interop.ExceptionExports;
import org.trufflececil.interop.IndexedExports;
import org.trufflececil.interop.ObjectExports;
import org.trufflececil.interop.TableExports;
import org.trufflececil.interop.VectorExports;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Program;

/**
 * The classes that answer interop messages for our values. They run guest code, and so lie above
 * this package; Truffle only needs to be told their names.
 */
final class Exports {
  static final Class<?> BIG_INTEGER = BigIntExports.class;
  static final Class<?> CHARACTER = CharExports.class;
  static final Class<?> CLOSURE = ClosureExports.class;
  static final Class<?> ERROR = ErrorExports.class;
  static final Class<?> VECTOR = VectorExports.class;

  private Exports() {}

  @TruffleBoundary
  static Class<?> ofInstances(ClassDef classDef, Program program) {
    if (classDef.descendsFrom(program.libraryClass("table", 2))) {
      return TableExports.class;
    } else if (classDef.descendsFrom(program.libraryClass("indexed", 1))) {
      return IndexedExports.class;
    } else if (classDef.descendsFrom(program.libraryClass("collection", 1))) {
      return CollectionExports.class;
    }
    return classDef.descendsFrom(program.libraryClass("exception", 0))
        ? ExceptionExports.class
        : ObjectExports.class;
  }
}
