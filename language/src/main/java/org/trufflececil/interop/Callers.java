package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.ContextRoot;

/**
 * Tells JavaScript from other callers, because its calls and its exceptions have rules of their
 * own.
 */
final class Callers {
  private static final String JAVASCRIPT = "js";

  private Callers() {}

  /** Whether the call that is being made at a node comes from JavaScript. */
  static boolean isJavaScript(Node site) {
    return site.isAdoptable() ? isJavaScriptRoot(site.getRootNode()) : areJavaScript();
  }

  /** Whether the innermost run of foreign frames on the stack is all JavaScript. */
  @TruffleBoundary
  static boolean areJavaScript() {
    List<RootNode> foreign = new ArrayList<>();
    Truffle.getRuntime()
        .iterateFrames(
            frame -> {
              RootNode root = ((RootCallTarget) frame.getCallTarget()).getRootNode();
              if (root instanceof ContextRoot) {
                return foreign.isEmpty() ? null : root;
              }
              foreign.add(root);
              return isJavaScriptRoot(root) ? null : root;
            });
    return !foreign.isEmpty()
        && isJavaScriptRoot(foreign.get(0))
        && foreign.stream().allMatch(Callers::isJavaScriptRoot);
  }

  @TruffleBoundary
  private static boolean isJavaScriptRoot(@Nullable RootNode root) {
    LanguageInfo language = root == null ? null : root.getLanguageInfo();
    return language != null && language.getId().equals(JAVASCRIPT);
  }
}
