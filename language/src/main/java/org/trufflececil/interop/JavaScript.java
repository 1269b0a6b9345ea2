package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.ContextRoot;

/** Recognizes JavaScript, whose numbers, calls and exceptions have rules of their own. */
public final class JavaScript {
  private static final String ID = "js";
  private static final double GREATEST_SAFE_INTEGER = 0x1p53 - 1;

  private JavaScript() {}

  /**
   * Whether a number is an integer to JavaScript. It has one type of number, and whether a whole
   * one arrives as a double depends on how it happened to be computed.
   */
  static boolean isWholeDouble(Object value) {
    return value instanceof Double number
        && Math.abs(number) <= GREATEST_SAFE_INTEGER
        && Double.doubleToRawLongBits((double) (long) (double) number)
            == Double.doubleToRawLongBits(number);
  }

  static Object asInteger(Object wholeDouble) {
    return (long) (double) wholeDouble;
  }

  /** Converts a value that the running caller hands in. For paths that are not compiled. */
  static Object importFromCaller(Object value) {
    return isWholeDouble(value) && isCalling() ? asInteger(value) : ImportNode.uncached(value);
  }

  public static boolean hasId(String id) {
    return ID.equals(id);
  }

  @TruffleBoundary
  static boolean is(Class<? extends TruffleLanguage<?>> language) {
    return hasId(Border.get().context().env().getLanguageInfo(language).getId());
  }

  @TruffleBoundary
  static boolean owns(@Nullable RootNode root) {
    LanguageInfo language = root == null ? null : root.getLanguageInfo();
    return language != null && hasId(language.getId());
  }

  /** Whether the innermost foreign frame on the stack is of JavaScript. */
  @TruffleBoundary
  static boolean isCalling() {
    RootNode caller =
        Truffle.getRuntime()
            .iterateFrames(frame -> rootOf(frame) instanceof ContextRoot ? null : rootOf(frame));
    return owns(caller);
  }

  private static RootNode rootOf(FrameInstance frame) {
    return ((RootCallTarget) frame.getCallTarget()).getRootNode();
  }

  /** Whether all frames between the innermost of ours and the next are of JavaScript. */
  @TruffleBoundary
  static boolean isAloneInBetween() {
    List<RootNode> foreign = new ArrayList<>();
    Truffle.getRuntime()
        .iterateFrames(
            frame -> {
              RootNode root = rootOf(frame);
              if (root instanceof ContextRoot) {
                return foreign.isEmpty() ? null : root;
              }
              foreign.add(root);
              return owns(root) ? null : root;
            });
    return !foreign.isEmpty() && owns(foreign.getLast());
  }
}
