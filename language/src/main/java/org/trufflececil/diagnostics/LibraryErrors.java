package org.trufflececil.diagnostics;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The wording of the errors that the library's primitives raise. */
public final class LibraryErrors {
  private LibraryErrors() {}

  public static String uncaught(String className, String message) {
    return "uncaught " + className + (message.equals(className) ? "" : ": " + message);
  }

  public static Diagnostic aroseInside(Diagnostic error, List<String> signatures) {
    return error.note(null, "this arose inside the library's " + String.join(" or ", signatures));
  }

  public static String divisionByZero() {
    return "division by zero";
  }

  public static String indexOutOfBounds(String index, String length) {
    return "index out of bounds: the index is " + index + ", but the length is " + length;
  }

  public static String rangeOutOfBounds(String start, String stop, String length) {
    return "index out of bounds: the range is from %s to %s, but the length is %s"
        .formatted(start, stop, length);
  }

  public static String unsetElement(long index) {
    return "accessing uninitialized element: nothing has been stored at index " + index;
  }

  public static String negativeLength(String length) {
    return "negative length: " + length;
  }

  public static String vectorTooLong(String length) {
    return "limit exceeded: a vector has at most %s elements, not %s"
        .formatted(Limits.VECTOR_LENGTH, length);
  }

  public static String stringTooLong() {
    return "limit exceeded: a string has at most " + Limits.STRING_LENGTH + " characters";
  }

  public static String integerTooLarge() {
    return "limit exceeded: an integer has at most " + Limits.INTEGER_BITS + " bits";
  }

  /** What an argument must be. */
  public enum Requirement {
    EXPONENT("the exponent of an integer must not be negative"),
    SHIFT_COUNT("a shift count must not be negative"),
    RADIX("a radix must be from 2 to 36"),
    DIGITS("the number of digits must be from 0 to " + Limits.FIXED_DIGITS),
    HASH_RANGE("the range of a hash must be from 1 to max_int"),
    FINITE("a float must be finite to become an integer"),
    CODE_POINT("a character's code must be from 0 to 16_10ffff and no surrogate"),
    EXIT_STATUS("an exit status must be from 0 to 255"),
    FILE_MODE("a file's mode must be \"r\", \"w\" or \"a\"");

    private final String text;

    Requirement(String text) {
      this.text = text;
    }
  }

  public static String invalidArgument(Requirement requirement, String actual) {
    return "invalid argument: " + requirement.text + ", but is " + actual;
  }

  /** Stands for an integer that is too long to show. */
  public static String hugeInteger(boolean negative, int bits) {
    return (negative ? "a negative" : "an") + " integer of " + bits + " bits";
  }

  /** What was being done to a file or stream. */
  public enum Access {
    OPEN,
    READ,
    WRITE,
    DELETE,
    FIND
  }

  public static String inputOutput(Access access, String stream, Exception cause) {
    return "cannot " + access.name().toLowerCase(Locale.ROOT) + " " + stream + ": " + reason(cause);
  }

  public static IOException closed() {
    return new IOException("it has been closed");
  }

  public static IOException notOpenFor(Access access) {
    return new IOException("it is not open for " + (access == Access.READ ? "reading" : "writing"));
  }

  public static IOException nothingLeft() {
    return new IOException("nothing is left to read");
  }

  private static String reason(Exception cause) {
    return switch (cause) {
      case NoSuchFileException missing -> "no such file or folder";
      case AccessDeniedException denied -> "permission denied";
      case DirectoryNotEmptyException full -> "the folder is not empty";
      case FileSystemException failure -> uncapitalized(failure.getReason());
      case IOException failure -> uncapitalized(failure.getMessage());
      case IllegalArgumentException malformed -> "the path is malformed";
      default -> "the embedding application does not allow it";
    };
  }

  private static String uncapitalized(@Nullable String reason) {
    if (reason == null || reason.isEmpty()) {
      return "the system gave no reason";
    }
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
