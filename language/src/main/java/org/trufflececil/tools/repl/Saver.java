package org.trufflececil.tools.repl;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import org.trufflececil.diagnostics.CompileError;
import org.trufflececil.diagnostics.ReplErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.runtime.IncludedFiles;
import org.trufflececil.syntax.tree.Dialect;

/** {@code :save}. Each file is written in full under another name, and then takes its place. */
record Saver(Workspace workspace, Dialect dialect) {
  void save(String path, Span operand) {
    try {
      TruffleFile file = Paths.resolve(workspace.context.env(), path).getAbsoluteFile();
      String name = Objects.requireNonNullElse(file.getName(), "");
      SequencedMap<String, String> texts =
          SavedProgram.files(workspace, name, Dialect.of(path, dialect));
      writeAll(file, texts);
      texts.pollLastEntry();
      for (String part : texts.keySet()) {
        workspace.printError(ReplErrors.savedBeside(part));
      }
    } catch (IOException | SecurityException | IllegalArgumentException failure) {
      throw new CompileError(
          ReplErrors.cannotSave(operand, path, IncludedFiles.reasonFor(failure)));
    }
  }

  /** The file that a write would change, which for a link is not the link itself. */
  private static TruffleFile targetOf(TruffleFile file) throws IOException {
    if (!file.exists()) {
      if (!(file.getParent() instanceof TruffleFile folder && folder.isDirectory())) {
        throw new IOException("no such folder");
      }
      return file;
    } else if (!file.isRegularFile()) {
      throw new IOException(file.isDirectory() ? "it is a folder" : "it is not a plain file");
    } else if (!file.isWritable()) {
      throw new AccessDeniedException(file.getPath());
    }
    return file.getCanonicalFile();
  }

  private static void writeAll(TruffleFile main, Map<String, String> texts) throws IOException {
    Map<TruffleFile, TruffleFile> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        TruffleFile target = targetOf(main.resolveSibling(text.getKey()));
        TruffleFile draft = target.resolveSibling(".saving-" + Long.toHexString(System.nanoTime()));
        try (OutputStream out =
            draft.newOutputStream(
                StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SYNC)) {
          drafts.put(draft, target);
          keepPermissions(target, draft);
          out.write(text.getValue().getBytes(StandardCharsets.UTF_8));
        }
      }
      for (Map.Entry<TruffleFile, TruffleFile> draft : drafts.entrySet()) {
        draft.getKey().move(draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (TruffleFile draft : drafts.keySet()) {
        if (draft.exists()) {
          draft.delete();
        }
      }
    }
  }

  private static void keepPermissions(TruffleFile target, TruffleFile draft) throws IOException {
    try {
      if (target.exists()) {
        draft.setPosixPermissions(target.getPosixPermissions());
      }
    } catch (UnsupportedOperationException noPermissions) {
      // This file system has none to keep.
    }
  }
}
