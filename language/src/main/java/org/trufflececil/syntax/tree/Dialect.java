package org.trufflececil.syntax.tree;

/** The two concrete syntaxes of the language. */
public enum Dialect {
  DIESEL,
  CECIL
}
