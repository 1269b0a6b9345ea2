package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.Instance;
import org.trufflececil.syntax.tree.Role;

/** A class as a meta-object. */
@ExportLibrary(InteropLibrary.class)
final class MetaObject extends DeclaredValue {
  private final ClassDef classDef;

  MetaObject(ClassDef classDef) {
    this.classDef = classDef;
  }

  @Override
  @Nullable Span place() {
    return classDef.isAnonymous() ? null : classDef.declaration().heading();
  }

  @Override
  String title() {
    return Classes.qualifiedName(classDef);
  }

  @ExportMessage
  boolean isMetaObject() {
    return true;
  }

  @ExportMessage
  Object getMetaSimpleName() {
    return classDef.name();
  }

  @ExportMessage
  Object getMetaQualifiedName() {
    return Classes.qualifiedName(classDef);
  }

  @ExportMessage
  boolean isMetaInstance(Object value) {
    return Classes.includes(classDef, value);
  }

  @ExportMessage
  @TruffleBoundary
  boolean hasMetaParents() {
    return !classDef.parents().isEmpty();
  }

  @ExportMessage
  Object getMetaParents() throws UnsupportedMessageException {
    if (!hasMetaParents()) {
      throw UnsupportedMessageException.create();
    }
    return Classes.parentsOf(classDef);
  }

  @ExportMessage
  @TruffleBoundary
  boolean isInstantiable() {
    return classDef.syntax().role() == Role.TEMPLATE && !classDef.declaration().isLibrary();
  }

  /** Takes nothing, or one object whose entries or members initialize the fields that they name. */
  @ExportMessage
  @TruffleBoundary
  Object instantiate(Object[] arguments)
      throws UnsupportedMessageException, ArityException, UnsupportedTypeException {
    if (!isInstantiable()) {
      throw UnsupportedMessageException.create();
    } else if (arguments.length > 1) {
      throw ArityException.create(0, 1, arguments.length);
    }
    Instance object = Border.get().context().layouts().ofInstances(classDef).allocateBlank();
    if (arguments.length == 1) {
      Initializers.apply(arguments[0], object);
    }
    return object;
  }
}
