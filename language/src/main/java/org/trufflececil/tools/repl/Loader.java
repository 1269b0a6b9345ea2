package org.trufflececil.tools.repl;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Revision;
import org.trufflececil.runtime.IncludedFiles;
import org.trufflececil.syntax.Parser;
import org.trufflececil.syntax.tree.Dialect;
import org.trufflececil.syntax.tree.SourceFile;

/** {@code :load}. A file always acts at the top level, as it does when it is run. */
record Loader(Workspace workspace, Dialect dialect) {
  void load(String path, Span operand) {
    Source source = read(path, operand);
    SourceFile file = Parser.parse(source, Dialect.of(path, dialect));
    Set<String> replaced = workspace.files.replacedBy(workspace.files.identityOf(source));
    Revision revision =
        replaced.isEmpty()
            ? workspace.add(file, workspace.program.global())
            : workspace.exchange(declarationsOf(replaced), file, replaced);
    workspace.files.noteLoaded(source);
    workspace.run(revision.statements());
  }

  private Source read(String path, Span operand) {
    try {
      TruffleFile file = Paths.resolve(workspace.context.env(), path);
      if (file.isDirectory()) {
        throw new IOException("it is a folder");
      }
      return IncludedFiles.read(file, path);
    } catch (IOException | SecurityException | IllegalArgumentException failure) {
      throw new CompileError(
          ReplErrors.cannotLoad(operand, path, IncludedFiles.reasonFor(failure)));
    }
  }

  private List<Declaration> declarationsOf(Set<String> files) {
    IdentityHashMap<Source, String> identities = new IdentityHashMap<>();
    return workspace.declarations().stream()
        .filter(
            declaration ->
                files.contains(
                    identities.computeIfAbsent(
                        declaration.syntax().span().source(), workspace.files::identityOf)))
        .toList();
  }
}
