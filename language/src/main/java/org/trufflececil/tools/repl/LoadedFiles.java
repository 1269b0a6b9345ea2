package org.trufflececil.tools.repl;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Includes;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.IncludedFiles;
import org.trufflececil.syntax.tree.Decl;

/** Remembers which file brought in which, to know what loading one again has to replace. */
final class LoadedFiles {
  /** Stands for the entries, as the includer of the files that the user asked for by name. */
  private static final String USER = "";

  private final DieselContext context;

  /** For each file's identity, those of the files that it includes. */
  private final Map<String, Set<String>> included = new HashMap<>();

  /** The text of each file when the program took it. */
  private final Map<String, Source> sources = new HashMap<>();

  LoadedFiles(DieselContext context) {
    this.context = context;
  }

  IncludedFiles includes() {
    return new IncludedFiles(context.env(), context.settings().includePath());
  }

  String identityOf(Source source) {
    String identity = includes().identityOf(source);
    return identity == null ? USER : identity;
  }

  void noteLoaded(Source source) {
    included.computeIfAbsent(USER, unused -> new HashSet<>()).add(identityOf(source));
    sources.put(identityOf(source), source);
  }

  /** Makes a change to the program and, if it is accepted, notes the includes that it met. */
  <T> T following(Set<String> forgotten, Function<Includes, T> change) {
    Map<String, Set<String>> links = new HashMap<>();
    Map<String, Source> read = new HashMap<>();
    IncludedFiles files = includes();
    T result =
        change.apply(
            new Includes() {
              @Override
              public @Nullable Source find(Decl.Include include) {
                Source source = files.find(include);
                if (source != null) {
                  String includer = LoadedFiles.this.identityOf(include.span().source());
                  String identity = LoadedFiles.this.identityOf(source);
                  links.computeIfAbsent(includer, unused -> new HashSet<>()).add(identity);
                  read.put(identity, source);
                }
                return source;
              }

              @Override
              public @Nullable String identityOf(Source source) {
                return files.identityOf(source);
              }
            });
    included.keySet().removeAll(forgotten);
    sources.keySet().removeAll(forgotten);
    links.forEach(
        (file, parts) -> included.computeIfAbsent(file, unused -> new HashSet<>()).addAll(parts));
    read.forEach(sources::putIfAbsent);
    return result;
  }

  /**
   * The files that loading one replaces: itself and those that it included, except the ones that
   * something else needs and that have not been edited. Empty if the file is new.
   */
  Set<String> replacedBy(String file) {
    if (!sources.containsKey(file)) {
      return Set.of();
    }
    Set<String> neededElsewhere = reachedFrom(List.of(USER), file);
    Set<String> replaced = reachedFrom(List.of(file), USER);
    replaced.removeIf(part -> neededElsewhere.contains(part) && !isEdited(part));
    return replaced;
  }

  private Set<String> reachedFrom(Collection<String> starts, String avoided) {
    Set<String> reached = new HashSet<>();
    Deque<String> unvisited = new ArrayDeque<>(starts);
    while (!unvisited.isEmpty()) {
      String file = unvisited.pop();
      if (!file.equals(avoided) && reached.add(file)) {
        unvisited.addAll(included.getOrDefault(file, Set.of()));
      }
    }
    return reached;
  }

  private boolean isEdited(String file) {
    Source before = sources.get(file);
    try {
      Source now = IncludedFiles.read(context.env().getPublicTruffleFile(file), file);
      return before == null
          || CharSequence.compare(before.getCharacters(), now.getCharacters()) != 0;
    } catch (IOException | SecurityException gone) {
      return false;
    }
  }
}
