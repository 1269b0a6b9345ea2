package org.trufflececil.check.code;

import org.trufflececil.diagnostics.DeclarationWarnings;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.DeclaredNames;
import org.trufflececil.program.GenericFunction;
import org.trufflececil.program.Member;
import org.trufflececil.program.Method;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.Header;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;

/** A privacy on a method without a signature has no effect, so it must be true already (D 5.2). */
record MethodPrivacy(Site site, Declaration declaration) {
  void check(Decl.Contribution contribution, Name name) {
    Header header = declaration.syntax().header();
    if (contribution != Decl.Contribution.METHOD
        || header.dialect() != Dialect.DIESEL
        || !header.statesPrivacy()) {
      return;
    }
    for (Method method : declaration.methods()) {
      GenericFunction function = method.function();
      Member member = function.scope().member(function.key());
      if (member == null) {
        continue;
      }
      Privacy written = DeclaredNames.privacyOf(declaration.syntax(), function.key());
      Privacy actual =
          function.scope().kind() == Scope.Kind.GLOBAL ? Privacy.PUBLIC : member.privacy();
      // A global function is public whatever it says, but its methods may say the same.
      if (written != actual && written != member.privacy()) {
        site.warn(
            DeclarationWarnings.methodPrivacy(
                name.span(),
                function.name(),
                written.keyword(),
                actual.keyword(),
                member.declaration().heading()));
        return;
      }
    }
  }
}
