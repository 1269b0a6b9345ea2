package org.trufflececil.interop;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import org.trufflececil.diagnostics.InteropErrors;
import org.trufflececil.program.FieldDef;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.Instance;
import org.trufflececil.runtime.Slot;

/**
 * Sets the fields of a new object from a foreign map or record, as {@code new C {f := v}} would.
 */
final class Initializers {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private Initializers() {}

  static void apply(Object source, Instance object) throws UnsupportedTypeException {
    boolean isMap = INTEROP.hasHashEntries(source);
    try {
      Object names =
          isMap
              ? INTEROP.getHashKeysIterator(source)
              : INTEROP.getIterator(INTEROP.getMembers(source));
      while (INTEROP.hasIteratorNextElement(names)) {
        Object key = INTEROP.getIteratorNextElement(names);
        String name = INTEROP.asString(key);
        Object value =
            isMap ? INTEROP.readHashValue(source, key) : INTEROP.readMember(source, name);
        slotNamed(name, object).writeAnyKind(object, JavaScript.importFromCaller(value));
      }
    } catch (InteropException unfit) {
      throw UnsupportedTypeException.create(new Object[] {source}, InteropErrors.noInitializers());
    }
  }

  private static Slot slotNamed(String name, Instance object) {
    FieldDef field = Border.get().membersOf(object).named(name).initializableField();
    if (field == null) {
      String className = object.layout().classDef().name();
      throw GuestError.of(
          ErrorKind.FIELD_INITIALIZER_ERROR, InteropErrors.noField(className, name), null);
    }
    return object.layout().slotOf(field);
  }
}
