package org.trufflececil.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trufflececil.check.Checker;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.ReportRenderer;
import org.trufflececil.program.Batch;
import org.trufflececil.program.Includes;
import org.trufflececil.program.Program;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.LibraryFiles;
import org.trufflececil.syntax.tree.SourceFile;

/** What {@code --check} does. Each file is a program of its own, with all that it includes. */
record FileCheck(Includes includes, boolean isStrict, boolean colour) {
  /** The finished text of all warnings. Those of a file that several include appear once. */
  String report(List<SourceFile> files) {
    Set<String> reports = new LinkedHashSet<>();
    for (SourceFile file : files) {
      check(file).forEach(each -> reports.add(ReportRenderer.render(each, List.of(), colour)));
    }
    return String.join("", reports);
  }

  private List<Diagnostic> check(SourceFile file) {
    Program program = new Program();
    SourceFile prelude = LibraryFiles.prelude();
    boolean isLibrary =
        file.source().getCharacters().toString().contentEquals(prelude.source().getCharacters());
    // As a program, the prelude would declare a second any, bool and int beside the library's.
    if (isLibrary) {
      return Checker.checkLibrary(program.loadLibrary(file, includes), isStrict);
    }
    program.loadLibrary(prelude, new LibraryFiles());
    Routine statements = program.apply(Batch.of(file, program.global()), includes);
    return Checker.check(program, List.of(statements), isStrict);
  }
}
