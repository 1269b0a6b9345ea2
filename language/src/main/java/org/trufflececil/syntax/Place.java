package org.trufflececil.syntax;

/** Where an item stands, which decides the declarations that it may be. */
enum Place {
  FILE,
  MODULE,
  BODY
}
