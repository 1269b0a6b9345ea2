package org.trufflececil.syntax.tree;

/** The two concrete syntaxes of the language. */
public enum Dialect {
  DIESEL,
  CECIL;

  /** The dialect that a file's ending stands for, or {@code otherwise} if it has neither. */
  public static Dialect of(String fileName, Dialect otherwise) {
    if (fileName.endsWith(".cecil")) {
      return CECIL;
    }
    return fileName.endsWith(".diesel") ? DIESEL : otherwise;
  }
}
