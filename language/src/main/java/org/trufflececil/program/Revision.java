package org.trufflececil.program;

import java.util.List;
import org.trufflececil.program.code.Routine;

/**
 * A batch that the program has accepted.
 *
 * @param statements the code of its statements and initializers
 * @param added its declarations, in textual order
 * @param undo takes the batch back, unless a later one has built on it
 */
public record Revision(Routine statements, List<Declaration> added, Runnable undo) {}
