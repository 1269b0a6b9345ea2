package org.trufflececil.interop;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.FieldDef;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestObject;

/** What a name means for the values of one layout: a field, some messages, both or nothing. */
record ObjectMember(
    String name, @Nullable FieldAccess field, Overloads messages, Overloads setters) {
  Assumption[] assumptions() {
    return new Assumption[] {messages.isCurrent(), setters.isCurrent()};
  }

  boolean isPublic() {
    return messages.withArity(1) != null;
  }

  /**
   * A predicate class's field is listed once it has a value, since the test would be guest code.
   */
  boolean isFieldOf(GuestObject object) {
    return field != null && (!field.isConditional() || field.peek(object) != null);
  }

  /** The stored value of the field, or null. */
  @Nullable Object peek(GuestObject object) {
    return field == null ? null : field.peek(object);
  }

  @Nullable FieldDef initializableField() {
    return field != null && field.slot() != null && isPublic() ? field.field() : null;
  }

  @Nullable CallTarget setter() {
    return setters.withArity(2);
  }

  boolean isReadable(GuestObject object) {
    return field == null ? messages.exist() : field.isComputable() || field.peek(object) != null;
  }

  boolean runsCodeToRead(GuestObject object) {
    return field != null
        && field.isComputable()
        && field.peek(object) == null
        && !Inspection.isActive();
  }

  Object read(GuestObject object, EnterNode enter) throws UnknownIdentifierException {
    Object stored = peek(object);
    if (stored != null) {
      return Foreign.unwrap(stored);
    } else if (!isReadable(object)) {
      throw UnknownIdentifierException.create(name);
    } else if (field != null && Inspection.isActive()) {
      return Inspection.pendingDefault();
    }
    return field == null ? new BoundMessage(object, this) : enter.call(field.getter(), object);
  }

  Object invoke(GuestObject object, Object[] arguments, EnterNode enter)
      throws UnknownIdentifierException, ArityException {
    if (!messages.exist()) {
      throw UnknownIdentifierException.create(name);
    }
    return enter.send(messages.entryFor(1, arguments.length), object, arguments);
  }
}
