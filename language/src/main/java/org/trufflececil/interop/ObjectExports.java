package org.trufflececil.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.utilities.TriState;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.ClassDef;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Instance;

/**
 * An object lists its fields as members. Every message that it understands is a member too, though
 * not listed: invoking that sends it, and reading it gives a function that does.
 */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public class ObjectExports extends ValueExports {
  ObjectExports() {}

  @ExportMessage
  static boolean hasMembers(GuestObject object) {
    return true;
  }

  @ExportMessage
  static Object getMembers(GuestObject object, boolean includeInternal) {
    return Inspection.pages(object)
        ? Pages.names(object)
        : Border.get().membersOf(object).names(object, includeInternal);
  }

  @ExportMessage
  static boolean isMemberReadable(
      GuestObject object, String name, @Shared @Cached MemberNode members) {
    return members.find(object, name).isReadable(object) || Pages.has(object, name);
  }

  @ExportMessage
  static boolean hasMemberReadSideEffects(
      GuestObject object, String name, @Shared @Cached MemberNode members) {
    return members.find(object, name).runsCodeToRead(object);
  }

  @ExportMessage
  static Object readMember(
      GuestObject object,
      String name,
      @Shared @Cached MemberNode members,
      @Exclusive @Cached EnterNode enter)
      throws UnknownIdentifierException {
    ObjectMember member = members.find(object, name);
    return member.field() == null && Pages.has(object, name)
        ? Pages.read(object, name)
        : member.read(object, enter);
  }

  @ExportMessage
  static boolean isMemberModifiable(
      GuestObject object, String name, @Shared @Cached MemberNode members) {
    return members.find(object, name).setter() != null;
  }

  @ExportMessage
  static boolean isMemberInsertable(GuestObject object, String name) {
    return false;
  }

  @ExportMessage
  static void writeMember(
      GuestObject object,
      String name,
      Object value,
      @Shared @Cached MemberNode members,
      @Exclusive @Cached EnterNode enter)
      throws UnknownIdentifierException, UnsupportedMessageException {
    ObjectMember member = members.find(object, name);
    CallTarget setter = member.setter();
    if (setter != null) {
      enter.call(setter, object, value);
    } else if (member.isReadable(object)) {
      throw UnsupportedMessageException.create();
    } else {
      throw UnknownIdentifierException.create(name);
    }
  }

  @ExportMessage
  static boolean isMemberInvocable(
      GuestObject object, String name, @Shared @Cached MemberNode members) {
    return members.find(object, name).messages().exist();
  }

  @ExportMessage
  static Object invokeMember(
      GuestObject object,
      String name,
      Object[] arguments,
      @Shared @Cached MemberNode members,
      @Exclusive @Cached EnterNode enter)
      throws UnknownIdentifierException, ArityException {
    return members.find(object, name).invoke(object, arguments, enter);
  }

  @ExportMessage
  static TriState isIdenticalOrUndefined(GuestObject object, Object other) {
    return other instanceof GuestObject ? TriState.valueOf(object == other) : TriState.UNDEFINED;
  }

  @ExportMessage
  static int identityHashCode(GuestObject object) {
    return System.identityHashCode(object);
  }

  @ExportMessage
  static boolean hasSourceLocation(GuestObject object) {
    return placeOf(object) != null;
  }

  @ExportMessage
  @TruffleBoundary
  static SourceSection getSourceLocation(GuestObject object) throws UnsupportedMessageException {
    Span place = placeOf(object);
    if (place == null) {
      throw UnsupportedMessageException.create();
    }
    return place.section();
  }

  @TruffleBoundary
  private static @Nullable Span placeOf(GuestObject object) {
    if (object instanceof Closure closure) {
      return closure.code().routine().span();
    }
    ClassDef named = Classes.declaredAs(object);
    return named == null ? null : named.declaration().heading();
  }

  @ExportMessage(name = "isMetaObject")
  @ExportMessage(name = "hasMetaParents")
  @TruffleBoundary
  static boolean isPrototype(GuestObject object) {
    ClassDef named = Classes.declaredAs(object);
    return named != null && Classes.isPrototype(named);
  }

  @ExportMessage
  static Object getMetaSimpleName(GuestObject object) throws UnsupportedMessageException {
    return classFor(object).name();
  }

  @ExportMessage
  static Object getMetaQualifiedName(GuestObject object) throws UnsupportedMessageException {
    return Classes.qualifiedName(classFor(object));
  }

  @ExportMessage
  static Object getMetaParents(GuestObject object) throws UnsupportedMessageException {
    return Classes.parentsOf(classFor(object));
  }

  @ExportMessage
  static boolean isMetaInstance(GuestObject object, Object value)
      throws UnsupportedMessageException {
    return Classes.includes(classFor(object), value);
  }

  private static ClassDef classFor(GuestObject prototype) throws UnsupportedMessageException {
    if (!isPrototype(prototype)) {
      throw UnsupportedMessageException.create();
    }
    return ((Instance) prototype).layout().classDef();
  }
}
