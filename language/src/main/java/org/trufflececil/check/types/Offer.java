package org.trufflececil.check.types;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Scope;
import org.trufflececil.program.Signature;

/**
 * One way in which a function may be called.
 *
 * @param specializers for a Cecil method whose specialized formals have no type, the types that it
 *     is really about; else the same as the formals
 * @param signature null where a method speaks for itself, as that of {@code eval} does
 */
public record Offer(Prototype prototype, List<Type> specializers, @Nullable Signature signature) {
  /** A function's own signature is as visible as the function, however that came into sight. */
  public boolean isVisibleFrom(@Nullable Scope viewer) {
    return signature == null
        || signature.declaration() == signature.function().declaration()
        || Visibility.allows(signature.declaration(), signature.privacy(), viewer);
  }
}
