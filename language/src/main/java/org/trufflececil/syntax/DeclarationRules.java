package org.trufflececil.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.SyntaxErrors;
import org.trufflececil.syntax.lexer.Token;

/** Which declarations may stand in which place, and take which prefixes. */
final class DeclarationRules {
  private static final List<String> NEVER_GENERIC =
      List.of("let", "module", "import", "extends", "friend", "include", "precedence");
  private static final List<String> NEVER_PRIVATE = List.of("friend", "include");
  private static final List<String> PRIVATE_ONLY_IN_CECIL =
      List.of("precedence", "disjoint", "cover", "divide");
  private static final List<String> NEVER_LOCAL =
      List.of("module", "import", "extends", "precedence");

  private DeclarationRules() {}

  /** Reports what is wrong with the declaration whose keyword is the next token. */
  static void check(Tokens tokens, Place place, @Nullable Token forall, @Nullable Token privacy) {
    String keyword = tokens.peek().text();
    if (forall != null && NEVER_GENERIC.contains(keyword)) {
      tokens.report(SyntaxErrors.prefixNotAllowed(tokens.span(forall), keyword));
    }
    if (privacy != null
        && (NEVER_PRIVATE.contains(keyword)
            || (!tokens.isCecil() && PRIVATE_ONLY_IN_CECIL.contains(keyword)))) {
      tokens.report(SyntaxErrors.prefixNotAllowed(tokens.span(privacy), keyword));
    }
    if (keyword.equals("include") && place != Place.FILE) {
      tokens.report(SyntaxErrors.onlyAtTopLevel(tokens.here()));
    } else if (keyword.equals("friend") && place != Place.MODULE) {
      tokens.report(SyntaxErrors.onlyInModule(tokens.here()));
    } else if (place == Place.BODY) {
      checkLocal(tokens, keyword);
    }
  }

  private static void checkLocal(Tokens tokens, String keyword) {
    // A `var` that starts no field is a variable that lacks its `let`, and is told so later.
    boolean isVariable =
        keyword.equals("let") || (keyword.equals("var") && !tokens.peek(1).isWord("field"));
    if (NEVER_LOCAL.contains(keyword)) {
      tokens.report(SyntaxErrors.notInBody(tokens.here()));
    } else if (!tokens.isCecil() && !isVariable) {
      tokens.report(SyntaxErrors.declarationInBody(tokens.here()));
    }
  }
}
