package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.nodes.Node;

/** Tells whether an object is one of JavaScript. */
@GenerateInline(false)
abstract class OriginNode extends Node {
  abstract boolean executeIsJavaScript(Object object);

  @Specialization(limit = "3")
  static boolean of(
      Object object,
      @CachedLibrary("object") InteropLibrary interop,
      @Cached LanguageTest isJavaScript) {
    try {
      return interop.hasLanguage(object) && isJavaScript.execute(interop.getLanguage(object));
    } catch (UnsupportedMessageException contractBroken) {
      throw CompilerDirectives.shouldNotReachHere(contractBroken);
    }
  }

  @GenerateInline(false)
  abstract static class LanguageTest extends Node {
    abstract boolean execute(Class<? extends TruffleLanguage<?>> language);

    @Specialization(guards = "language == cachedLanguage", limit = "3")
    static boolean cached(
        Class<? extends TruffleLanguage<?>> language,
        @Cached("language") Class<? extends TruffleLanguage<?>> cachedLanguage,
        @Cached("any(language)") boolean answer) {
      return answer;
    }

    @Specialization(replaces = "cached")
    static boolean any(Class<? extends TruffleLanguage<?>> language) {
      return JavaScript.is(language);
    }
  }
}
