package org.trufflececil.tests;

/** How a run ended, and what it wrote to standard output and standard error. */
public record Outcome(int status, String out, String err) {
  /** A run that printed this, and nothing on standard error. */
  public static Outcome success(String out) {
    return new Outcome(0, out, "");
  }
}
