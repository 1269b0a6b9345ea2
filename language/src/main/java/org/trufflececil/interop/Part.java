package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Map;
import java.util.function.Supplier;

/** A row in a debugger's tree that is no value of the program. */
@ExportLibrary(InteropLibrary.class)
final class Part implements TruffleObject {
  private final String title;
  private final Map<String, Supplier<Object>> members;

  Part(String title, Map<String, Supplier<Object>> members) {
    this.title = title;
    this.members = members;
  }

  @ExportMessage(name = "hasLanguage")
  @ExportMessage(name = "hasMembers")
  boolean isOurs() {
    return true;
  }

  @ExportMessage
  Class<? extends TruffleLanguage<?>> getLanguage() {
    return Border.LANGUAGE;
  }

  @ExportMessage
  Object toDisplayString(boolean allowSideEffects) {
    return title;
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(boolean includeInternal) {
    return new Listing(members.keySet().toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String name) {
    return members.containsKey(name);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String name) throws UnknownIdentifierException {
    Supplier<Object> member = members.get(name);
    if (member == null) {
      throw UnknownIdentifierException.create(name);
    }
    return member.get();
  }

  @Override
  public String toString() {
    return title;
  }
}
