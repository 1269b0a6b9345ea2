package org.trufflececil.launcher;

import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.trufflececil.launcher.repl.Session;

/** The language's services for tools, reached through the polyglot API. */
public final class Workbench {
  private static final String MIME_TYPE = "application/x-diesel-tools";

  private final Context context;

  Workbench(Context context) {
    this.context = context;
  }

  private Value tools() {
    return context.eval(
        Source.newBuilder(Sources.DIESEL, "", "<tools>")
            .mimeType(MIME_TYPE)
            .internal(true)
            .buildLiteral());
  }

  /** The text of a source file, in whichever encoding it was saved. */
  String decode(byte[] bytes) {
    return tools().invokeMember("decode", (Object) bytes).asString();
  }

  /** The type checker's warnings, or the empty string. */
  String check(List<String> paths, boolean strict, boolean colour) {
    return tools().invokeMember("check", paths.toArray(new String[0]), strict, colour).asString();
  }

  /** The report of an exception of Java or another language, with the program's place and stack. */
  String explain(PolyglotException failure, boolean colour) {
    // The language sees the original exception only if it is thrown at it.
    ProxyExecutable thrower =
        arguments -> {
          throw failure;
        };
    return tools().invokeMember("explain", thrower, colour).asString();
  }

  /** A new sitting of the REPL. */
  Session repl(String dialect, boolean colour) {
    return new Session(tools().invokeMember("repl", dialect, colour));
  }

  /** The documentation of a file, as Markdown. */
  String doc(String path) {
    return tools().invokeMember("doc", path).asString();
  }
}
