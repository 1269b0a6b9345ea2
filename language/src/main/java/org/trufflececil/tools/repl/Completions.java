package org.trufflececil.tools.repl;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Key;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Privacy;

/** What the word before the cursor could become. */
record Completions(Workspace workspace, Scope current) {
  /** Where that word starts, in the text before the cursor. */
  static int startOfWord(String before) {
    if (before.matches("\\s*:\\w*")) {
      return before.indexOf(':');
    } else if (namesFile(before)) {
      return before.length() - before.replaceFirst("^\\s*\\S+\\s+", "").length();
    }
    int start = before.length();
    while (start > 0 && Character.isJavaIdentifierPart(before.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean namesFile(String before) {
    return before.matches("\\s*:(l|s)\\w*\\s.*");
  }

  /** The whole words that start like it, in order. */
  List<String> of(String before) {
    String word = before.substring(startOfWord(before));
    Stream<String> candidates;
    if (namesFile(before)) {
      candidates = files(word.substring(0, word.lastIndexOf('/') + 1));
    } else if (word.startsWith(":")) {
      candidates = Command.words().stream();
    } else if (before.matches("\\s*:mo\\w*\\s.*")) {
      candidates = workspace.program.modules().stream().skip(1).map(Scope::path);
    } else if (word.contains("$")) {
      candidates = membersOf(word.substring(0, word.lastIndexOf('$') + 1));
    } else {
      candidates = TypedName.spellingsIn(current).stream();
    }
    return candidates
        .filter(each -> each.startsWith(word))
        .filter(each -> !word.isEmpty() || namesFile(before) || Character.isLetter(each.charAt(0)))
        .distinct()
        .sorted()
        .toList();
  }

  private Stream<String> membersOf(String qualifier) {
    try {
      Span nowhere = new Span(Scanned.source("", ""), 0, 0);
      Scope module = TypedName.parse(qualifier + "x", nowhere, current).scope();
      Privacy needed = module.privacyNeededBy(current);
      return module.keys().stream()
          .filter(key -> isAtLeast(needed, module, key))
          .map(key -> qualifier + key.text());
    } catch (CompileError noSuchModule) {
      return Stream.empty();
    }
  }

  private static boolean isAtLeast(Privacy needed, Scope module, Key key) {
    var member = module.member(key);
    return member != null && member.privacy().compareTo(needed) >= 0;
  }

  private Stream<String> files(String folder) {
    try {
      TruffleFile listed = Paths.resolve(workspace.context.env(), folder.isEmpty() ? "." : folder);
      return listed.list().stream()
          .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""))
          .filter(path -> path.matches(".*(/|\\.diesel|\\.cecil)"));
    } catch (IOException | SecurityException | IllegalArgumentException unreadable) {
      return Stream.empty();
    }
  }
}
