package org.trufflececil.diagnostics;

/** Small pieces of English that many messages share. */
final class Wording {
  private Wording() {}

  /** Such as "1 argument" or "2 arguments". */
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
