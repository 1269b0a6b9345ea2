package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.DialectMistake;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.lexer.TokenKind;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Decl.Import;
import org.trufflececil.syntax.tree.Header;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.Name;

/** Modules, and the declarations that connect modules and files. */
final class ModuleParser {
  private final Parser parser;
  private final Tokens tokens;

  ModuleParser(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** Whether the {@code extend} here is followed by a module, perhaps with a privacy. */
  boolean atExtension() {
    Token next = tokens.peek(1);
    boolean isPrivacy = next.isWord("public") || next.isWord("protected") || next.isWord("private");
    return tokens.peek(isPrivacy ? 2 : 1).isWord("module");
  }

  Decl module(HeaderBuilder header) {
    Token first = tokens.peek();
    boolean isExtension = tokens.acceptWord("extend");
    header.privacy =
        Objects.requireNonNullElse(parser.declarations.acceptPrivacy(), header.privacy);
    tokens.next();
    Span keywords = tokens.from(first);
    Name name =
        isExtension
            ? parser.names.qualified("a module's name")
            : parser.names.simple("a module's name");
    List<Item> items = new ArrayList<>();
    if (tokens.atWord("extends")) {
      items.add(extendsClause());
    }
    parser.declarations.pragmas(header);
    if (isExtension && tokens.isCecil() && !isReopened(header)) {
      tokens.report(DialectMistake.EXTEND_MODULE.at(keywords));
    }
    if (tokens.at(TokenKind.LEFT_BRACE)) {
      Token opening = tokens.next();
      parser.items.members(items);
      tokens.close(opening);
      tokens.accept(TokenKind.SEMICOLON);
    } else {
      tokens.expect(TokenKind.SEMICOLON, tokens.isCecil() ? "`{`" : "`{` or `;`");
      if (tokens.isCecil()) {
        tokens.report(DialectMistake.OPEN_MODULE.at(tokens.from(first)));
      }
      membersUpToEnd(name, items);
    }
    return new Decl.Module(header.build(), name, isExtension, List.copyOf(items));
  }

  /** A program that was built in the REPL may need a module in pieces, which Cecil cannot say. */
  private static boolean isReopened(HeaderBuilder header) {
    return header.pragmas.stream().anyMatch(pragma -> pragma.span().text().equals("reopened"));
  }

  private Decl extendsClause() {
    if (!tokens.isCecil()) {
      tokens.report(DialectMistake.EXTENDS_HEADER.at(tokens.here()));
    }
    HeaderBuilder header = new HeaderBuilder(tokens);
    tokens.next();
    List<Import.Imported> modules = new ArrayList<>();
    for (Name module : moduleNames()) {
      modules.add(new Import.Imported(module, null));
    }
    return new Import(header.build(), Import.Kind.EXTENDS, List.copyOf(modules));
  }

  private void membersUpToEnd(Name name, List<Item> items) {
    tokens.enter();
    parser.items.members(items);
    tokens.leave();
    if (!parser.items.atEndModule()) {
      return;
    }
    tokens.next();
    tokens.next();
    if (!tokens.at(TokenKind.SEMICOLON) && !tokens.peek().startsLine()) {
      Name ended = parser.names.qualified("`;` or the module's name");
      if (!ended.text().equals(name.text())) {
        tokens.report(SyntaxErrors.wrongModuleEnded(ended.span(), name.span()));
      }
    }
    parser.items.semicolonUnlessLast("declaration");
  }

  Decl importDeclaration(HeaderBuilder header) {
    Token keyword = tokens.next();
    Import.Kind kind = keyword.isWord("extends") ? Import.Kind.EXTENDS : Import.Kind.IMPORT;
    if (kind == Import.Kind.EXTENDS && tokens.isCecil()) {
      tokens.report(DialectMistake.EXTENDS_DECLARATION.at(tokens.span(keyword)));
    } else if (kind == Import.Kind.IMPORT && tokens.acceptModifier("friend")) {
      kind = Import.Kind.IMPORT_FRIEND;
      if (!tokens.isCecil()) {
        tokens.report(DialectMistake.IMPORT_FRIEND.at(tokens.from(keyword)));
      }
    }
    if (tokens.peek().isString()) {
      throw tokens.fail(SyntaxErrors.importOfFile(tokens.here()));
    }
    List<Import.Imported> modules = new ArrayList<>();
    do {
      modules.add(new Import.Imported(parser.names.qualified("a module's name"), choices()));
    } while (tokens.accept(TokenKind.COMMA));
    return new Import(finish(header), kind, List.copyOf(modules));
  }

  private @Nullable List<Import.Choice> choices() {
    Token opening = tokens.peek();
    if (!tokens.accept(TokenKind.LEFT_BRACE)) {
      return null;
    }
    List<Import.Choice> choices = new ArrayList<>();
    do {
      Token first = tokens.peek();
      String name = member();
      choices.add(
          new Import.Choice(name, tokens.acceptWord("as") ? member() : name, tokens.from(first)));
    } while (tokens.accept(TokenKind.COMMA));
    tokens.closeList(opening);
    return List.copyOf(choices);
  }

  private String member() {
    return tokens
        .expect(
            tokens.at(TokenKind.OPERATOR) ? TokenKind.OPERATOR : TokenKind.NAME, "a member's name")
        .text();
  }

  Decl friend(HeaderBuilder header) {
    tokens.next();
    List<Name> modules = moduleNames();
    return new Decl.Friend(finish(header), modules);
  }

  private List<Name> moduleNames() {
    List<Name> names = new ArrayList<>();
    do {
      names.add(parser.names.qualified("a module's name"));
    } while (tokens.accept(TokenKind.COMMA));
    return List.copyOf(names);
  }

  Decl include(HeaderBuilder header) {
    tokens.next();
    if (!tokens.peek().isString()) {
      throw tokens.expected("a file's name in double quotes");
    }
    String path = tokens.next().text();
    return new Decl.Include(finish(header), path);
  }

  /** Like a statement, these may end a source without a semicolon, as nothing could follow. */
  private Header finish(HeaderBuilder header) {
    return tokens.at(TokenKind.END) ? header.build() : parser.declarations.finish(header);
  }
}
