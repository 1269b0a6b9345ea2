package org.trufflececil.lookup;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Method;

/**
 * Breaks the ties that a foreign object causes by being a collection, a closure or an exception as
 * well. A class below {@code foreign} says most about it, and {@code foreign} itself least.
 */
final class ForeignOrder {
  private final List<ClassDef> arguments;
  private final ClassDef foreign;

  private ForeignOrder(List<ClassDef> arguments) {
    this.arguments = arguments;
    this.foreign = arguments.get(0).declaration().scope().program().libraryClass("foreign", 0);
  }

  /** Those of the most specific applicable methods that are still tied under this order. */
  static List<Method> narrow(List<Method> tied, List<ClassDef> arguments) {
    if (tied.size() < 2 || arguments.stream().noneMatch(ForeignOrder::mayBeForeign)) {
      return tied;
    }
    ForeignOrder order = new ForeignOrder(arguments);
    List<Method> kept = new ArrayList<>(tied);
    kept.removeIf(method -> tied.stream().anyMatch(rival -> order.prefers(rival, method)));
    return kept;
  }

  private static boolean mayBeForeign(ClassDef argument) {
    return argument.declaration().isLibrary() && argument.name().startsWith("foreign_");
  }

  private boolean prefers(Method rival, Method method) {
    boolean isPreferred = false;
    for (int position = 0; position < arguments.size(); position++) {
      ClassDef lower = rival.specializers().get(position);
      ClassDef upper = method.specializers().get(position);
      if (!Specificity.isAtLeastAsSpecific(lower, upper)) {
        if (!arguments.get(position).descendsFrom(foreign)
            || Specificity.isAtLeastAsSpecific(upper, lower)
            || vagueness(lower) >= vagueness(upper)) {
          return false;
        }
        isPreferred = true;
      }
    }
    return isPreferred;
  }

  private int vagueness(ClassDef specializer) {
    if (specializer == foreign) {
      return 2;
    }
    return specializer.descendsFrom(foreign) ? 0 : 1;
  }
}
