package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Item;

/** Sequences of declarations and statements. After an error, parsing resumes at the next one. */
final class ItemParser {
  private final Parser parser;
  private final Tokens tokens;

  ItemParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  List<Item> file() {
    List<Item> items = new ArrayList<>();
    while (!tokens.at(TokenKind.END)) {
      if (tokens.peek().kind().closes()) {
        skipStrayBracket();
      } else if (atEndModule()) {
        tokens.report(SyntaxErrors.noModuleToEnd(tokens.here().to(tokens.span(tokens.peek(1)))));
        Recovery.skipItem(tokens, tokens.index(), tokens.depth());
      } else {
        addItem(Place.FILE, items);
      }
    }
    return List.copyOf(items);
  }

  private void skipStrayBracket() {
    // After an earlier error the bracket's partner may have been skipped.
    if (!tokens.hasErrors()) {
      tokens.report(SyntaxErrors.nothingToClose(tokens.here()));
    }
    tokens.next();
    tokens.accept(TokenKind.SEMICOLON);
  }

  /** A module's members, up to a closing bracket, {@code end module} or the end of the file. */
  void members(List<Item> into) {
    while (!atEndOfSequence()) {
      addItem(Place.MODULE, into);
    }
  }

  /** A body with the parentheses or braces around it. */
  Expr.Block block() {
    Token opening = tokens.next();
    List<Item> items = new ArrayList<>();
    while (!tokens.peek().kind().closes() && !tokens.at(TokenKind.END)) {
      if (atOuterDeclaration()) {
        String closing = opening.kind().closer().spelling();
        throw tokens.fail(
            SyntaxErrors.unclosedBeforeDeclaration(tokens.span(opening), closing, tokens.here()));
      }
      if (!items.isEmpty() && items.getLast() instanceof Expr.Return earlier) {
        tokens.report(SyntaxErrors.codeAfterReturn(tokens.here(), earlier.span()));
      }
      addItem(Place.BODY, items);
    }
    tokens.close(opening);
    return new Expr.Block(List.copyOf(items), tokens.from(opening));
  }

  /** When a bracket is missing somewhere, a top-level declaration inside a body shows where. */
  private boolean atOuterDeclaration() {
    return !tokens.bracketsBalance()
        && (tokens.isCecil() ? tokens.peek().indent() == 0 : tokens.peek().startsLine())
        && !tokens.atWord("let")
        && parser.declarations.atDeclaration();
  }

  private void addItem(Place place, List<Item> into) {
    int start = tokens.index();
    int depth = tokens.depth();
    try {
      if (parser.declarations.atDeclaration()) {
        into.add(parser.declarations.declaration(place));
      } else {
        into.add(parser.expressions.statement());
        if (place != Place.BODY || !atOuterDeclaration()) {
          semicolonUnlessLast("statement");
        }
      }
    } catch (Abandoned abandoned) {
      // Without balanced brackets there is no telling where a body or module ends.
      if (place != Place.FILE && !tokens.bracketsBalance()) {
        throw abandoned;
      }
      Recovery.skipItem(tokens, start, depth);
    }
  }

  /** The last statement of a file, module or body needs no semicolon. */
  void semicolonUnlessLast(String construct) {
    if (!atEndOfSequence()) {
      tokens.semicolon(construct);
    }
  }

  private boolean atEndOfSequence() {
    return tokens.peek().kind().closes() || tokens.at(TokenKind.END) || atEndModule();
  }

  boolean atEndModule() {
    return tokens.atWord("end") && tokens.peek(1).isWord("module");
  }
}
