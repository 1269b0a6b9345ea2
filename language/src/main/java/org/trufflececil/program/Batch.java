package org.trufflececil.program;

import java.util.List;
import org.trufflececil.syntax.tree.SourceFile;

/**
 * One step in the life of a program.
 *
 * @param file the declarations to add, each replacing any earlier one like it, and statements to
 *     run
 * @param scope where they stand
 * @param withdrawn declarations to delete
 * @param parameters names that the statements may use for the arguments that they are run with
 */
public record Batch(
    SourceFile file, Scope scope, List<Declaration> withdrawn, List<String> parameters) {
  public static Batch of(SourceFile file, Scope scope) {
    return new Batch(file, scope, List.of(), List.of());
  }
}
