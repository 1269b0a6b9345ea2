package org.trufflececil.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.Program;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.Layouts;

/** The tuples of classes that the inlined forms of the library's messages are right for. */
record Operands(Layouts layouts, Program program) {
  static Operands of(TermTranslator terms) {
    DieselContext context = terms.interpreter.context();
    return new Operands(context.layouts(), context.program());
  }

  /** Each of the two booleans, followed by some closures. */
  List<List<ClassDef>> booleanAndClosures(int closures) {
    return List.of(tuple(true, 1, closures), tuple(false, 1, closures));
  }

  List<List<ClassDef>> longsAndClosures(int longs, int closures) {
    return List.of(tuple(0L, longs, closures));
  }

  List<List<ClassDef>> twoDoubles() {
    return List.of(tuple(0.0, 2, 0));
  }

  List<List<ClassDef>> twoBooleans() {
    ClassDef yes = layouts.classOf(true);
    ClassDef no = layouts.classOf(false);
    return List.of(List.of(yes, yes), List.of(yes, no), List.of(no, yes), List.of(no, no));
  }

  private List<ClassDef> tuple(Object sample, int count, int closures) {
    List<ClassDef> classes = new ArrayList<>(Collections.nCopies(count, layouts.classOf(sample)));
    classes.addAll(Collections.nCopies(closures, program.libraryClass("closure", 0)));
    return classes;
  }
}
