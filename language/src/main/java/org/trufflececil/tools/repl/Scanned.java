package org.trufflececil.tools.repl;

import com.oracle.truffle.api.source.Source;
import java.util.Arrays;
import java.util.List;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.runtime.LibraryFiles;
import org.trufflececil.syntax.lexer.ErrorLog;
import org.trufflececil.syntax.lexer.Lexer;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Dialect;

/**
 * The tokens of some text, which need not be right or finished.
 *
 * @param isCutShort whether it ends inside a comment or a string that the next line may close
 */
record Scanned(List<Token> tokens, boolean isCutShort) {
  static Scanned of(String text, Dialect dialect) {
    Source source = source("", text);
    ErrorLog errors = new ErrorLog(source);
    try {
      List<Token> tokens = Arrays.asList(Lexer.tokenize(source, dialect, errors));
      return new Scanned(
          tokens.subList(0, tokens.size() - 1),
          !errors.isEmpty() && errors.failure().isIncomplete());
    } catch (CompileError hopeless) {
      return new Scanned(List.of(), false);
    }
  }

  static Source source(String name, String text) {
    return Source.newBuilder(LibraryFiles.LANGUAGE_ID, text, name).build();
  }

  boolean endsWith(TokenKind kind) {
    return !tokens.isEmpty() && tokens.getLast().kind() == kind;
  }
}
