package org.trufflececil.syntax.tree;

import java.util.List;
import org.trufflececil.diagnostics.Span;

/**
 * A name as written, such as {@code x}, {@code Outer$Inner$x} or {@code $x}.
 *
 * @param rooted whether it starts with {@code $}, and so at the global scope
 * @param modules the modules that qualify it, outermost first
 */
public record Name(boolean rooted, List<String> modules, String text, Span span) {
  public static Name simple(String text, Span span) {
    return new Name(false, List.of(), text, span);
  }

  public boolean isQualified() {
    return rooted || !modules.isEmpty();
  }

  /** The name of the message that an assignment to this one sends. */
  public Name setter() {
    return new Name(rooted, modules, "set_" + text, span);
  }

  /** The name with its qualifiers. */
  public String fullText() {
    if (!isQualified()) {
      return text;
    }
    return (rooted ? "$" : "") + (modules.isEmpty() ? "" : String.join("$", modules) + "$") + text;
  }
}
