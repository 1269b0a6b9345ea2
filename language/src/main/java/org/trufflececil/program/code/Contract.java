package org.trufflececil.program.code;

import java.util.List;

/**
 * What a function or method promises.
 *
 * @param preconditions take the arguments
 * @param olds take the arguments, and run on entry
 * @param postconditions take the arguments, then the result, then the values of {@code olds}
 */
public record Contract(
    List<Routine> preconditions, List<Routine> olds, List<Routine> postconditions) {}
