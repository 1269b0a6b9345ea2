package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.GenerateUncached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;

/** Tells whether the node that it is cached in runs JavaScript. */
@GenerateInline(false)
@GenerateUncached
abstract class CallerNode extends Node {
  abstract boolean executeIsJavaScript();

  @Specialization
  static boolean known(
      @Cached(value = "ofSite($node)", uncached = "ofStack()", neverDefault = false)
          boolean isJavaScript) {
    return isJavaScript;
  }

  static boolean ofSite(Node site) {
    return JavaScript.owns(site.getRootNode());
  }

  static boolean ofStack() {
    return JavaScript.isCalling();
  }
}
