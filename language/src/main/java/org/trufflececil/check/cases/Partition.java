package org.trufflececil.check.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Names;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Reference;

/**
 * A {@code disjoint}, {@code cover} or {@code divide} declaration.
 *
 * @param whole the class that the parts cover, if they cover one
 */
record Partition(@Nullable ClassDef whole, List<ClassDef> parts, boolean isDisjoint) {
  static Partition of(Declaration declaration, Decl.Partition syntax) {
    Function<Reference, ClassDef> find =
        reference -> Names.requireClass(declaration.scope(), reference, "class");
    return new Partition(
        syntax.whole() == null ? null : find.apply(syntax.whole()),
        syntax.parts().stream().map(find).distinct().toList(),
        syntax.isDisjoint());
  }

  /** The classes that it speaks of. */
  List<ClassDef> members() {
    List<ClassDef> members = new ArrayList<>(parts);
    if (whole != null) {
      members.add(whole);
    }
    return members;
  }
}
