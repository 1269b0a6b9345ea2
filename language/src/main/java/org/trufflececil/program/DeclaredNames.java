package org.trufflececil.program;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;

/** Which names a declaration introduces, and what makes two declarations the same one. */
public final class DeclaredNames {
  private DeclaredNames() {}

  /** The names that it binds in its scope. A method binds none: it joins a function. */
  public static List<Key> keysOf(Decl syntax) {
    int typeParameters = syntax.header().generics().explicit().size();
    if (syntax instanceof Decl.Callable callable) {
      return callable.contribution() == Decl.Contribution.FUNCTION
          ? functionKeysOf(syntax)
          : List.of();
    } else if (syntax instanceof Decl.Field field) {
      return field.contribution() == Decl.Contribution.FUNCTION
          ? functionKeysOf(syntax)
          : List.of();
    } else if (syntax instanceof Decl.ClassLike classLike) {
      Key value = new Key(Key.Namespace.VALUE, classLike.name().text(), typeParameters, 0);
      Key type = new Key(Key.Namespace.TYPE, classLike.name().text(), typeParameters, 0);
      return switch (classLike.form()) {
        case TYPE -> List.of(type);
        case REPRESENTATION -> List.of(value);
        default -> List.of(value, type);
      };
    } else if (syntax instanceof Decl.Let let) {
      return List.of(new Key(Key.Namespace.VALUE, let.name().text(), 0, 0));
    } else if (syntax instanceof Decl.Synonym synonym) {
      return List.of(new Key(Key.Namespace.TYPE, synonym.name().text(), typeParameters, 0));
    } else if (syntax instanceof Decl.Module module && !module.isExtension()) {
      return List.of(Key.module(module.name().text()));
    }
    return List.of();
  }

  /** The functions that it declares or joins: one, or a mutable field's getter and setter. */
  public static List<Key> functionKeysOf(Decl syntax) {
    int typeParameters = syntax.header().generics().explicit().size();
    if (syntax instanceof Decl.Callable callable) {
      return List.of(
          Key.function(callable.name().text(), typeParameters, callable.formals().size()));
    }
    if (syntax instanceof Decl.Field field) {
      Key getter = Key.function(field.name().text(), typeParameters, 1);
      return field.isMutable()
          ? List.of(getter, Key.function(field.name().setter().text(), typeParameters, 2))
          : List.of(getter);
    }
    return List.of();
  }

  /** The name of a declaration that has one. */
  public static Name nameOf(Decl syntax) {
    return switch (syntax) {
      case Decl.Callable callable -> callable.name();
      case Decl.Field field -> field.name();
      case Decl.ClassLike classLike -> classLike.name();
      case Decl.Let let -> let.name();
      case Decl.Synonym synonym -> synonym.name();
      case Decl.Module module -> module.name();
      default -> throw new IllegalArgumentException("a declaration without a name");
    };
  }

  public static Privacy privacyOf(Decl syntax, Key key) {
    return syntax instanceof Decl.Field field && key.arity() == 2
        ? field.setterPrivacy()
        : syntax.header().privacy();
  }

  /** For a declaration that has neither a name nor specializers: what its replacement shares. */
  static @Nullable String identityOf(Decl syntax) {
    if (syntax instanceof Decl.Import imports) {
      return imports.modules().stream()
          .map(imported -> imported.module().fullText())
          .collect(Collectors.joining(",", "import ", ""));
    }
    if (syntax instanceof Decl.Callable signature
        && signature.contribution() == Decl.Contribution.SIGNATURE) {
      return signature.formals().stream()
          .map(formal -> formal.type() == null ? "" : compact(formal.type().span()))
          .collect(Collectors.joining(",", signature.name().fullText() + "(", ")"));
    }
    boolean isRestated =
        syntax instanceof Decl.Extension
            || syntax instanceof Decl.Partition
            || syntax instanceof Decl.Friend
            || (syntax instanceof Decl.Field field
                && field.contribution() == Decl.Contribution.SIGNATURE);
    return isRestated ? compact(syntax.span()) : null;
  }

  private static String compact(Span span) {
    return String.join(" ", span.text().split("\\s+", -1));
  }
}
