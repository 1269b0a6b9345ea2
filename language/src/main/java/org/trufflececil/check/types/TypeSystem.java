package org.trufflececil.check.types;

import org.trufflececil.program.Program;

/** All that one run of the checker has worked out about a program's declarations. */
public record TypeSystem(Schemes schemes, Hierarchy hierarchy, Offers offers) {
  public static TypeSystem of(Program program) {
    Schemes schemes = new Schemes(program);
    return new TypeSystem(schemes, new Hierarchy(schemes), new Offers(schemes));
  }

  public Program program() {
    return schemes.program();
  }
}
