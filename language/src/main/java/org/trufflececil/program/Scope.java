package org.trufflececil.program;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Privacy;

/** A region with names of its own: a module, the top level, or a Cecil body with declarations. */
public final class Scope implements Entity {
  /** What sort of region a scope is. */
  public enum Kind {
    /** Encloses everything, and imports the library. */
    OUTERMOST,
    GLOBAL,
    MODULE,
    BODY
  }

  final Map<Key, Member> members = new LinkedHashMap<>();
  final Set<Declaration> declarations = new LinkedHashSet<>();
  final List<Import> imports = new ArrayList<>();
  final List<Scope> friends = new ArrayList<>();

  /** Those of the imports that reach more than the public members. */
  final List<Import> privilegedImports = new ArrayList<>(0);

  final JoinedFunctions joined = new JoinedFunctions();

  /** The declarations that have no name, by the text that identifies them when entered again. */
  final Map<String, Declaration> unnamed = new HashMap<>();

  /** The number of the batch that made this scope. */
  final int batch;

  private final Program program;
  private final Kind kind;
  private final String name;
  private final @Nullable Scope parent;

  Scope(Program program, Kind kind, String name, @Nullable Scope parent, int batch) {
    this.program = program;
    this.kind = kind;
    this.name = name;
    this.parent = parent;
    this.batch = batch;
  }

  public Program program() {
    return program;
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String name() {
    return name;
  }

  public @Nullable Scope parent() {
    return parent;
  }

  /** The name by which the top level knows this module, such as {@code Outer$Inner}. */
  public String path() {
    return parent == null || parent.kind != Kind.MODULE ? name : parent.path() + "$" + name;
  }

  public boolean isLibrary() {
    return isWithin(program.library());
  }

  /** Whether this is {@code other}, or is nested in it. */
  public boolean isWithin(Scope other) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      if (scope == other) {
        return true;
      }
    }
    return false;
  }

  /** The declarations that stand directly in this scope. */
  public Collection<Declaration> declarations() {
    return Collections.unmodifiableSet(declarations);
  }

  public List<Import> imports() {
    return Collections.unmodifiableList(imports);
  }

  /** The names that this scope binds itself, imports apart. */
  public Set<Key> keys() {
    Set<Key> keys = new LinkedHashSet<>(members.keySet());
    keys.addAll(joined.keys());
    return keys;
  }

  public @Nullable Member member(Key key) {
    Member member = members.get(key);
    return member != null ? member : joined.member(key);
  }

  /** How public a name of this scope is; null if it has no such name. */
  @Nullable Privacy privacyOf(Key key) {
    Member member = member(key);
    return member == null ? null : member.privacy();
  }

  /** The least privacy that a member of this scope needs for {@code viewer} to use it. */
  public Privacy privacyNeededBy(Scope viewer) {
    if (kind != Kind.MODULE || viewer.isWithin(this)) {
      return Privacy.PRIVATE;
    }
    Privacy needed = Privacy.PUBLIC;
    for (Scope scope = viewer; scope != null; scope = scope.parent) {
      if (friends.contains(scope)) {
        return Privacy.PRIVATE;
      }
      for (Import imported : scope.privilegedImports) {
        if (imported.module() == this && imported.kind() == Decl.Import.Kind.IMPORT_FRIEND) {
          return Privacy.PRIVATE;
        }
        if (imported.module() == this && imported.kind() == Decl.Import.Kind.EXTENDS) {
          needed = Privacy.PROTECTED;
        }
      }
    }
    return needed;
  }
}
