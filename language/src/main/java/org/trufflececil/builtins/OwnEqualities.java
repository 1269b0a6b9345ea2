package org.trufflececil.builtins;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.Map;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Key;
import org.trufflececil.program.Member;
import org.trufflececil.program.Method;
import org.trufflececil.runtime.Layout;

/** The classes for which the program defines {@code =}, so that identity is no hash for them. */
final class OwnEqualities {
  private static final Key EQUALS = Key.function("=", 0, 2);

  private final Map<Layout, Boolean> known = new HashMap<>();
  private Assumption isCurrent = Assumption.NEVER_VALID;

  @TruffleBoundary
  boolean has(Layout layout) {
    if (!isCurrent.isValid()) {
      known.clear();
      isCurrent = layout.context().dependencies().on(EQUALS.text());
    }
    return known.computeIfAbsent(layout, OwnEqualities::find);
  }

  private static boolean find(Layout layout) {
    return layout.context().program().library().member(EQUALS) instanceof Member member
        && member.entity() instanceof GenericFunction equals
        && equals.methods(false).stream().anyMatch(method -> compares(method, layout.classDef()));
  }

  private static boolean compares(Method method, ClassDef actual) {
    for (int position = 0; position < EQUALS.arity(); position++) {
      if (method.isSpecializedAt(position)
          && actual.mayBelongTo(method.specializers().get(position))) {
        return !method.isLibrary();
      }
    }
    return false;
  }
}
