package org.trufflececil.check.types;

import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.program.Key;
import org.trufflececil.program.Names;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Privacy;

/** What a scope may know of another module's declarations (D 5.2). A null viewer knows all. */
public final class Visibility {
  private Visibility() {}

  public static boolean allows(Declaration declaration, Privacy privacy, @Nullable Scope viewer) {
    return viewer == null
        || privacy == Privacy.PUBLIC
        || privacy.compareTo(declaration.scope().privacyNeededBy(viewer)) >= 0;
  }

  /** Whether the type is that of a class which the viewer cannot name. */
  public static boolean hides(Type type, @Nullable Scope viewer) {
    if (viewer == null || !(type instanceof Type.Named named)) {
      return false;
    }
    ClassDef definition = named.definition();
    Decl.ClassLike syntax = definition.syntax();
    if (allows(definition.declaration(), syntax.header().privacy(), viewer)) {
      return false;
    }
    // A module that may use the class can pass it on with a public import.
    Key key = DeclaredNames.keysOf(syntax).getFirst();
    return Names.visible(viewer, syntax.name(), key, ClassDef.class).stream()
        .noneMatch(sighting -> sighting.entity() == definition);
  }
}
