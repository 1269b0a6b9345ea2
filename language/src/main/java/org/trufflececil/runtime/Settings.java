package org.trufflececil.runtime;

import java.util.List;

/**
 * The options of one context.
 *
 * @param inlines whether control structures, operators and small methods may run without a call
 * @param checksContracts whether {@code require} and {@code ensure} are evaluated
 * @param isTerminal whether standard output is flushed at each line
 */
public record Settings(
    List<String> includePath, boolean inlines, boolean checksContracts, boolean isTerminal) {}
