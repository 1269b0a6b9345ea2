package org.trufflececil.launcher.repl;

import org.graalvm.shadowed.org.jline.reader.LineReader;
import org.graalvm.shadowed.org.jline.reader.impl.DefaultHighlighter;
import org.graalvm.shadowed.org.jline.utils.AttributedString;
import org.graalvm.shadowed.org.jline.utils.AttributedStringBuilder;
import org.graalvm.shadowed.org.jline.utils.AttributedStyle;

/** Colours an entry while it is typed. */
final class Colours extends DefaultHighlighter {
  private final Session session;

  Colours(Session session) {
    this.session = session;
  }

  @Override
  public AttributedString highlight(LineReader reader, String text) {
    AttributedString plain = super.highlight(reader, text);
    // JLine's own marks, for a search, a selection or a control character, matter more.
    if (!plain.equals(new AttributedString(text))) {
      return plain;
    }
    String styles = session.styles(text);
    AttributedStringBuilder coloured = new AttributedStringBuilder();
    for (int index = 0; index < text.length(); index++) {
      coloured.style(styleOf(styles.charAt(index))).append(text.charAt(index));
    }
    return coloured.toAttributedString();
  }

  private static AttributedStyle styleOf(char letter) {
    return switch (letter) {
      case 'k' -> AttributedStyle.BOLD.foreground(AttributedStyle.BLUE);
      case 's' -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
      case 'n' -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
      case 'c' -> AttributedStyle.DEFAULT.faint();
      default -> AttributedStyle.DEFAULT;
    };
  }
}
