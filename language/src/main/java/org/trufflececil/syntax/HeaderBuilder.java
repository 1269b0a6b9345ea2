package org.trufflececil.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trufflececil.syntax.lexer.Token;
import org.trufflececil.syntax.tree.Constraint;
import org.trufflececil.syntax.tree.Expr;
import org.trufflececil.syntax.tree.Generics;
import org.trufflececil.syntax.tree.Header;
import org.trufflececil.syntax.tree.Privacy;
import org.trufflececil.syntax.tree.TypeVariable;

/** Gathers the parts of a {@link Header}, which are spread over a declaration's text. */
final class HeaderBuilder {
  final List<TypeVariable> forall = new ArrayList<>();
  final List<TypeVariable> explicit = new ArrayList<>();
  final List<Constraint> constraints = new ArrayList<>();
  final List<Expr> pragmas = new ArrayList<>();
  final Token first;
  Privacy privacy;
  Privacy setterPrivacy;
  boolean statesPrivacy;

  private final Tokens tokens;

  HeaderBuilder(Tokens tokens) {
    this.tokens = tokens;
    this.first = tokens.peek();
    this.privacy = tokens.isCecil() ? Privacy.PUBLIC : Privacy.PROTECTED;
    this.setterPrivacy = privacy;
  }

  /** The header of the declaration that ends with the last token consumed. */
  Header build() {
    Generics generics =
        forall.isEmpty() && explicit.isEmpty() && constraints.isEmpty()
            ? Generics.NONE
            : new Generics(List.copyOf(forall), List.copyOf(explicit), List.copyOf(constraints));
    return new Header(
        tokens.from(first),
        tokens.dialect(),
        privacy,
        statesPrivacy,
        generics,
        List.copyOf(pragmas));
  }
}
