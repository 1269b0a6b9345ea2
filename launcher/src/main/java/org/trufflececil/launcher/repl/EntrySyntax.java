package org.trufflececil.launcher.repl;

import java.util.List;
import org.graalvm.shadowed.org.jline.reader.Candidate;
import org.graalvm.shadowed.org.jline.reader.Completer;
import org.graalvm.shadowed.org.jline.reader.CompletingParsedLine;
import org.graalvm.shadowed.org.jline.reader.EOFError;
import org.graalvm.shadowed.org.jline.reader.LineReader;
import org.graalvm.shadowed.org.jline.reader.ParsedLine;
import org.graalvm.shadowed.org.jline.reader.Parser;

/** Tells JLine where an entry ends, which word the cursor is in, and what that could become. */
record EntrySyntax(Session session) implements Parser, Completer {
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && !session.isFinished(line)) {
      throw new EOFError(-1, cursor, "the entry goes on");
    }
    String before = line.substring(0, Math.min(cursor, line.length()));
    String word =
        context == ParseContext.COMPLETE ? before.substring(session.startOfWord(before)) : "";
    return new WordAtCursor(line, cursor, word);
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    for (String word : session.completions(line.line().substring(0, line.cursor()))) {
      // Only a command is sure to be followed by a blank.
      candidates.add(new Candidate(word, word, null, null, null, null, word.startsWith(":")));
    }
  }

  private record WordAtCursor(String line, int cursor, String word)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
