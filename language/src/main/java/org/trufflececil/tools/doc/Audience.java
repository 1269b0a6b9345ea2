package org.trufflececil.tools.doc;

import java.util.List;
import org.trufflececil.syntax.DocComments;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Item;
import org.trufflececil.syntax.tree.Privacy;

/**
 * Decides which declarations of a scope belong in its reference. A scope that marks some as public
 * has said what its interface is; any other shows all that is not private.
 */
record Audience(Privacy least) {
  static Audience of(List<Item> scope) {
    boolean marksPublic =
        scope.stream()
            .anyMatch(item -> item instanceof Decl declaration && isMarkedPublic(declaration));
    return new Audience(marksPublic ? Privacy.PUBLIC : Privacy.PROTECTED);
  }

  /** Cecil's declarations are public without being marked. */
  private static boolean isMarkedPublic(Decl declaration) {
    return declaration.header().privacy() == Privacy.PUBLIC
        && declaration.header().dialect() == Dialect.DIESEL;
  }

  List<Decl> shown(List<Item> items) {
    return items.stream()
        .filter(Decl.class::isInstance)
        .map(Decl.class::cast)
        .filter(this::shows)
        .toList();
  }

  private boolean shows(Decl declaration) {
    Privacy privacy = declaration.header().privacy();
    boolean visible = privacy.compareTo(least) >= 0;
    boolean explained =
        privacy != Privacy.PRIVATE && !DocComments.above(declaration.span()).isEmpty();
    return switch (declaration) {
      case Decl.Callable callable ->
          callable.contribution() == Decl.Contribution.METHOD ? explained : visible;
      case Decl.Field field ->
          field.contribution() == Decl.Contribution.METHOD ? explained : visible;
      case Decl.Extension extension -> visible || explained;
      case Decl.Partition partition -> explained;
      case Decl.Precedence precedence -> true;
      case Decl.Import imports -> isMarkedPublic(imports);
      case Decl.Include include -> false;
      case Decl.Friend friend -> false;
      case Decl.Directive directive -> false;
      case Decl.Module module -> visible;
      case Decl.ClassLike classLike -> visible;
      case Decl.Let let -> visible;
      case Decl.Synonym synonym -> visible;
    };
  }
}
