package org.trufflececil.runtime;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.LinkErrors;
import org.trufflececil.program.Includes;
import org.trufflececil.syntax.SourceDecoder;
import org.trufflececil.syntax.tree.Decl;

/**
 * Finds included files, through the embedder's file system: beside the includer, then on a path.
 */
public record IncludedFiles(Env env, List<String> includePath) implements Includes {
  /** What programs for the original compilers include, to get the library. */
  private static final Set<String> PRELUDES =
      Set.of("prelude", "prelude.small", "prelude.noeval", "stdlib", "eval", "small-prelude");

  @Override
  public @Nullable Source find(Decl.Include include) {
    List<String> searched = new ArrayList<>();
    try {
      Source includer = include.span().source();
      TruffleFile shownFolder =
          env.getPublicTruffleFile(includer.getPath() == null ? "" : includer.getName())
              .getParent();
      TruffleFile folder =
          includer.getPath() == null
              ? null
              : env.getPublicTruffleFile(includer.getPath()).getParent();
      Source beside = read(folder, shownFolder, include.path());
      if (beside != null) {
        return beside;
      }
      searched.add(shownFolder == null ? "." : shownFolder.getPath());
      for (String entry : includePath) {
        TruffleFile onPath = env.getPublicTruffleFile(entry);
        if (read(onPath, onPath, include.path()) instanceof Source found) {
          return found;
        }
        searched.add(entry);
      }
    } catch (IOException
        | SecurityException
        | IllegalArgumentException
        | UnsupportedOperationException failure) {
      if (!isPrelude(include.path())) {
        throw new CompileError(
            LinkErrors.unreadableInclude(include.span(), include.path(), reasonFor(failure)));
      }
    }
    if (isPrelude(include.path())) {
      return null;
    }
    throw new CompileError(LinkErrors.missingInclude(include.span(), include.path(), searched));
  }

  @Override
  public @Nullable String identityOf(Source source) {
    if (source.getPath() == null) {
      return null;
    }
    try {
      return env.getPublicTruffleFile(source.getPath()).getCanonicalFile().getPath();
    } catch (IOException
        | SecurityException
        | IllegalArgumentException
        | UnsupportedOperationException failure) {
      return source.getPath();
    }
  }

  /** A file's text as a source that is shown under {@code name}. */
  public static Source read(TruffleFile file, String name) throws IOException {
    if (file.size() > Limits.SOURCE_LENGTH * 4L) {
      throw new IOException("it is too large");
    }
    return Source.newBuilder(LibraryFiles.LANGUAGE_ID, file.getAbsoluteFile())
        .name(name)
        .content(SourceDecoder.decode(file.readAllBytes()))
        .build();
  }

  /** Why a file could not be read, in a user's words. */
  public static String reasonFor(Exception failure) {
    return switch (failure) {
      case SecurityException denied -> "this context has no access to files";
      case AccessDeniedException denied -> "permission denied";
      case NoSuchFileException missing -> "no such file";
      case IllegalArgumentException invalid -> "it is not a valid path";
      default -> String.valueOf(failure.getMessage());
    };
  }

  private @Nullable Source read(
      @Nullable TruffleFile folder, @Nullable TruffleFile shownFolder, String path)
      throws IOException {
    TruffleFile file = folder == null ? env.getPublicTruffleFile(path) : folder.resolve(path);
    if (!file.isRegularFile()) {
      return null;
    }
    return read(file, shownFolder == null ? path : shownFolder.resolve(path).normalize().getPath());
  }

  private static boolean isPrelude(String path) {
    int ending = path.lastIndexOf('.');
    return (path.endsWith(".cecil") || path.endsWith(".diesel"))
        && PRELUDES.contains(path.substring(0, ending));
  }
}
