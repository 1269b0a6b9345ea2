package org.trufflececil.program;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.Name;

/** Decides whether a global name may stand on the left of {@code :=}. */
public final class Assignability {
  private Assignability() {}

  /** Why the entity cannot be assigned, or null if it can. */
  public static @Nullable Diagnostic refusal(Entity entity, Name name) {
    if (entity instanceof GlobalVariable variable) {
      Span declared = variable.syntax().name().span();
      return variable.syntax().isMutable()
          ? null
          : LinkErrors.assignToConstant(name.span(), name.text(), declared);
    }
    return LinkErrors.assignToObject(
        name.span(), name.text(), entity instanceof ClassDef object && object.isValue());
  }
}
