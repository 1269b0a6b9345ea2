package org.trufflececil.tools.repl;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;

/** The files that commands name. */
final class Paths {
  private Paths() {}

  /** No shell has seen the path, so a leading {@code ~/} is expanded here. */
  static TruffleFile resolve(Env env, String path) {
    String home = path.startsWith("~/") ? env.getEnvironment().get("HOME") : null;
    return env.getPublicTruffleFile(home == null ? path : home + path.substring(1));
  }
}
