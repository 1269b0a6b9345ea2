package org.trufflececil.launcher;

import java.util.List;
import java.util.Map;

/**
 * A parsed command line.
 *
 * @param arguments the program's {@code argv}
 * @param languageOptions the language's options, from the launcher's own flags
 * @param graalOptions the flags that every GraalVM launcher understands, as typed
 * @param polyglot whether the other installed languages can be used
 */
record CommandLine(
    Command command,
    List<String> arguments,
    Map<String, String> languageOptions,
    List<String> graalOptions,
    boolean polyglot) {}
