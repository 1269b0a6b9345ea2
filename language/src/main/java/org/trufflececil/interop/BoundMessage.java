package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.runtime.GuestObject;

/** A message with its first argument in place, for languages that read a method to call it. */
@ExportLibrary(InteropLibrary.class)
final class BoundMessage extends DeclaredValue {
  private final GuestObject receiver;
  private final ObjectMember member;

  BoundMessage(GuestObject receiver, ObjectMember member) {
    this.receiver = receiver;
    this.member = member;
  }

  @Override
  @Nullable Span place() {
    return member.messages().place();
  }

  @Override
  String title() {
    return "function " + member.name();
  }

  @ExportMessage(name = "isExecutable")
  @ExportMessage(name = "hasExecutableName")
  boolean isFunction() {
    return true;
  }

  @ExportMessage
  Object getExecutableName() {
    return member.name();
  }

  @ExportMessage
  Object execute(Object[] arguments, @Cached EnterNode enter) throws ArityException {
    return enter.send(member.messages().entryFor(1, arguments.length), receiver, arguments);
  }
}
