package org.trufflececil.check.types;

import org.trufflececil.program.Program;

/** All that one run of the checker has worked out about a program's declarations. */
public record TypeSystem(Schemes schemes, Hierarchy hierarchy, Offers offers) {
  public static TypeSystem of(Program program) {
    Schemes schemes = new Schemes(program);
    Hierarchy hierarchy = new Hierarchy(schemes);
    return new TypeSystem(schemes, hierarchy, new Offers(schemes, hierarchy));
  }

  public Program program() {
    return schemes.program();
  }
}
