package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.trufflececil.runtime.Strings;

/** Converts a name for the interop protocol. One that stays the same becomes a constant. */
@GenerateInline(false)
public abstract class JavaStringNode extends Node {
  public static JavaStringNode create() {
    return JavaStringNodeGen.create();
  }

  public abstract String execute(Object text);

  @Specialization(guards = "equal.execute(text, cachedText, encoding())", limit = "3")
  static String cached(
      TruffleString text,
      @Cached("text") TruffleString cachedText,
      @Cached("any(text)") String converted,
      @Cached TruffleString.EqualNode equal) {
    return converted;
  }

  @Specialization(replaces = "cached")
  static String any(TruffleString text) {
    return Strings.toJava(text);
  }

  @Idempotent
  static TruffleString.Encoding encoding() {
    return Strings.ENCODING;
  }
}
