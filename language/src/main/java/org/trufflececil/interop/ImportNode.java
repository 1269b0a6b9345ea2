package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.GenerateUncached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Strings;
import org.trufflececil.runtime.VoidValue;

/** Turns any interop value into one of ours. Everything that comes from outside passes here. */
@GenerateInline(false)
@GenerateUncached
public abstract class ImportNode extends Node {
  @NeverDefault
  public static ImportNode create() {
    return ImportNodeGen.create();
  }

  @TruffleBoundary
  public static Object uncached(Object value) {
    return ImportNodeGen.getUncached().execute(value);
  }

  public abstract Object execute(Object value);

  @Specialization
  static Object ofInt(int value) {
    return (long) value;
  }

  @Specialization(guards = "isOurs(value)")
  static Object ours(Object value) {
    return value;
  }

  @Specialization
  static Object ofTruffleString(
      TruffleString value, @Shared @Cached TruffleString.SwitchEncodingNode transcode) {
    return transcode.execute(value, Strings.ENCODING);
  }

  @Specialization
  static Object ofString(String value, @Cached TruffleString.FromJavaStringNode fromJava) {
    return fromJava.execute(value, Strings.ENCODING);
  }

  @Specialization
  static Object ofCharacter(char value) {
    return Char.of(value);
  }

  @Specialization
  static Object ofError(GuestError error) {
    return error.exception(Border.get().context());
  }

  @Specialization
  static Object ofView(LanguageView view) {
    return uncached(view.value);
  }

  @Specialization(guards = "isAlien(value)", limit = "4")
  static Object alien(
      Object value,
      @CachedLibrary("value") InteropLibrary interop,
      @Shared @Cached TruffleString.SwitchEncodingNode transcode) {
    try {
      if (interop.isNull(value)) {
        return VoidValue.INSTANCE;
      } else if (interop.isBoolean(value)) {
        return interop.asBoolean(value);
      } else if (interop.isString(value)) {
        return transcode.execute(interop.asTruffleString(value), Strings.ENCODING);
      }
      return interop.isNumber(value)
          ? number(value, interop)
          : new Foreign(value, sortOf(value, interop));
    } catch (UnsupportedMessageException contractBroken) {
      throw CompilerDirectives.shouldNotReachHere(contractBroken);
    }
  }

  private static Object number(Object value, InteropLibrary interop)
      throws UnsupportedMessageException {
    if (interop.fitsInLong(value)) {
      return interop.asLong(value);
    } else if (interop.fitsInBigInteger(value)) {
      return BigInt.imported(interop.asBigInteger(value), value);
    }
    return interop.fitsInDouble(value)
        ? (Object) interop.asDouble(value)
        : new Foreign(value, Foreign.Sort.OBJECT);
  }

  private static Foreign.Sort sortOf(Object value, InteropLibrary interop) {
    if (interop.isException(value)) {
      return Foreign.Sort.EXCEPTION;
    } else if (interop.hasHashEntries(value)) {
      return Foreign.Sort.TABLE;
    } else if (interop.hasArrayElements(value)) {
      return Foreign.Sort.ARRAY;
    } else if (interop.hasIterator(value)) {
      // A generator of JavaScript does not say that it is its own iterator.
      boolean isOneShot = interop.isIterator(value) || interop.isMemberInvocable(value, "next");
      return isOneShot ? Foreign.Sort.GENERATOR : Foreign.Sort.ITERABLE;
    }
    return interop.isExecutable(value) ? Foreign.Sort.FUNCTION : Foreign.Sort.OBJECT;
  }

  static boolean isOurs(Object value) {
    return value instanceof GuestObject
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof Float
        || value instanceof Foreign
        || value == VoidValue.INSTANCE;
  }

  static boolean isAlien(Object value) {
    return !(isOurs(value)
        || value instanceof Character
        || value instanceof GuestError
        || value instanceof LanguageView);
  }
}
