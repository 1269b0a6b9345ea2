package org.trufflececil.syntax.tree;

import java.util.Locale;

/** Who outside a module may use one of its members, from the fewest to the most. */
public enum Privacy {
  PRIVATE,
  PROTECTED,
  PUBLIC;

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
