package org.trufflececil.syntax.tree;

/** Who outside a module may use one of its members, from the fewest to the most. */
public enum Privacy {
  PRIVATE,
  PROTECTED,
  PUBLIC
}
