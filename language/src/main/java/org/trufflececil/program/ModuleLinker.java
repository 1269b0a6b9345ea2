package org.trufflececil.program;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.diagnostics.NameErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.diagnostics.Suggestions;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Name;
import org.trufflececil.syntax.tree.Privacy;

/** Links imports, {@code extends} and friends. Their module names ignore imports (D 5.4). */
record ModuleLinker(Links links) {
  void link(Declaration declaration) {
    Scope scope = declaration.scope();
    if (declaration.syntax() instanceof Decl.Import imports) {
      for (Decl.Import.Imported imported : imports.modules()) {
        Scope module = resolve(declaration, imported.module());
        Import link =
            new Import(module, imports.kind(), imports.header().privacy(), imported.choices());
        links.add(declaration, scope.imports, link);
        if (link.kind() != Decl.Import.Kind.IMPORT) {
          links.add(declaration, scope.privilegedImports, link);
        }
      }
    } else if (declaration.syntax() instanceof Decl.Friend friend) {
      for (Name name : friend.modules()) {
        links.add(declaration, scope.friends, resolve(declaration, name));
      }
    } else if (declaration.syntax() instanceof Decl.Module extension && extension.isExtension()) {
      resolve(declaration, extension.name());
    }
  }

  /** A selective import must name things that the module offers. */
  void checkChoices(Declaration declaration) {
    if (!(declaration.syntax() instanceof Decl.Import imports)) {
      return;
    }
    for (Decl.Import.Imported imported : imports.modules()) {
      if (imported.choices() != null) {
        Scope module = require(declaration.scope(), imported.module());
        imported.choices().forEach(choice -> checkChoice(declaration, module, choice));
      }
    }
  }

  private void checkChoice(Declaration declaration, Scope module, Decl.Import.Choice choice) {
    links.dependOn(declaration, choice.name());
    links.dependOn(declaration, choice.alias());
    Map<Key, Member> offered = NameAdvice.visibleIn(module);
    for (Key key : offered.keySet()) {
      if (key.text().equals(choice.name())
          && !Names.exported(module, key, declaration.scope()).isEmpty()) {
        return;
      }
    }
    for (Key key : module.keys()) {
      if (key.text().equals(choice.name())) {
        throw inaccessible(choice.span(), module, requireNonNull(module.member(key)));
      }
    }
    Diagnostic error = NameErrors.noSuchMember(choice.span(), module.path(), choice.name());
    List<String> spellings = module.keys().stream().map(Key::text).toList();
    throw new CompileError(
        Suggestions.closest(choice.name(), spellings)
            .map(closest -> NameErrors.didYouMean(error, closest))
            .orElse(error));
  }

  private Scope resolve(Declaration declaration, Name name) {
    links.dependOn(declaration, name);
    return require(declaration.scope(), name);
  }

  static Scope require(Scope from, Name name) {
    Scope module = find(from, name);
    if (module != null) {
      return module;
    }
    Key key = Key.module(name.text());
    if (Names.find(from, name, key, Scope.class) instanceof Scope imported) {
      throw new CompileError(
          LinkErrors.moduleOnlyImported(name.span(), name.fullText(), imported.path()));
    }
    throw new CompileError(
        new NameAdvice(from, name, key, Scope.class).explain("module", List.of()));
  }

  static @Nullable Scope find(Scope from, Name name) {
    Key key = Key.module(name.text());
    if (!name.modules().isEmpty()) {
      Scope outer = find(from, Names.prefix(name, name.modules().size()));
      Member member = outer == null ? null : outer.members.get(key);
      boolean isAccessible =
          outer != null
              && member != null
              && member.privacy().compareTo(outer.privacyNeededBy(from)) >= 0;
      return isAccessible ? (Scope) requireNonNull(member).entity() : null;
    }
    for (Scope scope = name.rooted() ? from.program().global() : from;
        scope != null;
        scope = scope.parent()) {
      if (scope.members.get(key) instanceof Member member) {
        return (Scope) member.entity();
      }
    }
    return null;
  }

  private static CompileError inaccessible(Span span, Scope module, Member member) {
    return new CompileError(
        NameErrors.inaccessible(
            span,
            member.entity().name(),
            member.privacy() == Privacy.PRIVATE,
            module.path(),
            member.declaration().heading()));
  }
}
