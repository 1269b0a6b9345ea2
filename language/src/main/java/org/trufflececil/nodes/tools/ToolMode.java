package org.trufflececil.nodes.tools;

import java.util.Locale;

/** How much speed is given up for tools. Each mode shows all that the ones before it do. */
public enum ToolMode {
  /** Nothing is given up. */
  NONE,
  /** The program's methods are always called, so that a sample of the stack has them. */
  PROFILE,
  /** Nothing runs in place, and the program's code has its nodes before it first runs. */
  TRACE,
  /** Every variable is in a cell, and closures capture all that they could use. */
  DEBUG;

  public boolean includes(ToolMode other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
