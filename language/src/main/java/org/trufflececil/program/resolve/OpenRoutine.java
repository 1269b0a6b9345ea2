package org.trufflececil.program.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Method;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;

/** A routine whose body is being resolved. */
final class OpenRoutine {
  final Routine.Heading heading;
  final @Nullable OpenRoutine outer;
  final List<Local> parameters = new ArrayList<>();
  final Set<Local> captures = new LinkedHashSet<>();

  /** The method that a resend in this routine is sent from. */
  final @Nullable Method method;

  @Nullable Local home;
  int size;

  OpenRoutine(Routine.Heading heading, @Nullable OpenRoutine outer, @Nullable Method method) {
    this.heading = heading;
    this.outer = outer;
    this.method = method;
  }

  /** The nearest routine that is not a closure: the one that {@code ^} returns from. */
  OpenRoutine homeFrame() {
    OpenRoutine frame = this;
    while (frame.heading.kind() == Routine.Kind.CLOSURE && frame.outer != null) {
      frame = frame.outer;
    }
    return frame;
  }

  /** Notes that this routine uses a variable of {@code owner}, and so do all between the two. */
  void use(Local local, OpenRoutine owner) {
    for (OpenRoutine frame = this; frame != null && frame != owner; frame = frame.outer) {
      frame.captures.add(local);
    }
  }
}
