package org.trufflececil.lookup;

import org.trufflececil.program.ClassDef;

/** The {@code when} clause of one predicate class, applied to one argument. */
record Condition(int position, ClassDef predicate) implements Verdict {}
