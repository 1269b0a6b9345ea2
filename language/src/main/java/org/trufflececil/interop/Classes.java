package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import org.trufflececil.lookup.LookupFailures;
import org.trufflececil.nodes.closures.ClassTestNode;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Scope;
import org.trufflececil.runtime.Instance;
import org.trufflececil.syntax.tree.Role;

/** What meta-objects say about the classes that they stand for. */
final class Classes {
  private Classes() {}

  /** Whether it is a Cecil object that serves as a class, which any but a concrete one may. */
  static boolean isPrototype(ClassDef classDef) {
    return classDef.isValue() && classDef.syntax().role() != Role.CONCRETE;
  }

  /** The declaration that names this very object, if one does. */
  static @Nullable ClassDef declaredAs(Object value) {
    if (!(value instanceof Instance object)) {
      return null;
    }
    ClassDef classDef = object.layout().classDef();
    boolean isNamed =
        classDef.isValue() && object.layout().context().storage().objectOf(classDef) == value;
    return isNamed ? classDef : null;
  }

  /** The class that {@code class_name} names: {@code int}, not the representation below it. */
  @TruffleBoundary
  static Object metaObjectOf(Object value) {
    Border border = Border.get();
    return border.metaObjectOf(LookupFailures.publicClass(border.layoutOf(value).classDef()));
  }

  @TruffleBoundary
  static String qualifiedName(ClassDef classDef) {
    Scope scope = classDef.declaration().scope();
    boolean isInModule = scope.kind() == Scope.Kind.MODULE && !scope.isLibrary();
    return isInModule ? scope.path() + "$" + classDef.name() : classDef.name();
  }

  @TruffleBoundary
  static Object parentsOf(ClassDef classDef) {
    return new Listing(classDef.parents().stream().map(Border.get()::metaObjectOf).toArray());
  }

  /** Whether a method on the class applies to a value. A predicate's condition is evaluated. */
  @TruffleBoundary
  static boolean includes(ClassDef classDef, Object value) {
    return ClassTestNode.holdsSlowly(Border.get().context(), classDef, ImportNode.uncached(value));
  }
}
