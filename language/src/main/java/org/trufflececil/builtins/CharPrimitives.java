package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;
import org.trufflececil.nodes.primitives.UnaryPrimitive;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.Failures;
import org.trufflececil.runtime.Literals;
import org.trufflececil.runtime.Strings;

/** The primitives of {@code char}. */
final class CharPrimitives {
  private static final int ASCII_LIMIT = 0x80;

  private CharPrimitives() {}

  abstract static class Code extends UnaryPrimitive {
    @Specialization
    static long of(Char c) {
      return c.codePoint();
    }
  }

  @ImportStatic(Numbers.class)
  abstract static class FromCode extends UnaryPrimitive {
    @Specialization(guards = "isCharacter(code)")
    static Char valid(long code) {
      return Char.of((int) code);
    }

    @Specialization(guards = {"isInteger(code)", "!isCharacter(code)"})
    Char invalid(Object code) {
      throw Failures.invalid(Requirement.CODE_POINT, code, this);
    }

    static boolean isCharacter(Object code) {
      return Numbers.isWithin(code, 0, Character.MAX_CODE_POINT)
          && !Numbers.isWithin(code, Character.MIN_SURROGATE, Character.MAX_SURROGATE);
    }
  }

  abstract static class IsLetter extends UnaryPrimitive {
    @Specialization
    static boolean test(Char c) {
      int code = c.codePoint();
      return code < ASCII_LIMIT
          ? (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z')
          : lookUp(code);
    }

    @TruffleBoundary
    private static boolean lookUp(int code) {
      return Character.isAlphabetic(code);
    }
  }

  abstract static class IsSpace extends UnaryPrimitive {
    @Specialization
    static boolean test(Char c) {
      int code = c.codePoint();
      return code < ASCII_LIMIT ? code == ' ' || (code >= '\t' && code <= '\r') : lookUp(code);
    }

    @TruffleBoundary
    private static boolean lookUp(int code) {
      return Character.isSpaceChar(code);
    }
  }

  abstract static class ToUpperCase extends UnaryPrimitive {
    @Specialization
    static Char convert(Char c) {
      return Char.of(lookUp(c.codePoint()));
    }

    @TruffleBoundary(allowInlining = true)
    private static int lookUp(int code) {
      return Character.toUpperCase(code);
    }
  }

  abstract static class ToLowerCase extends UnaryPrimitive {
    @Specialization
    static Char convert(Char c) {
      return Char.of(lookUp(c.codePoint()));
    }

    @TruffleBoundary(allowInlining = true)
    private static int lookUp(int code) {
      return Character.toLowerCase(code);
    }
  }

  abstract static class AsString extends UnaryPrimitive {
    @Specialization
    static TruffleString convert(Char c, @Cached TruffleString.FromCodePointNode fromCodePoint) {
      return fromCodePoint.execute(c.codePoint(), Strings.ENCODING, true);
    }
  }

  abstract static class Literal extends UnaryPrimitive {
    @Specialization
    static TruffleString quote(Char c) {
      return Strings.of(Literals.quoted(c.toString(), '\''));
    }
  }
}
