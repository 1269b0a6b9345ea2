package org.trufflececil.program;

import java.util.List;
import java.util.StringJoiner;

/** One case of a function. An unspecialized argument has {@code any} as its specializer. */
public final class Method {
  private final GenericFunction function;
  private final List<ClassDef> specializers;
  private final Implementation implementation;
  private final Declaration declaration;
  private final boolean isLibrary;

  Method(
      GenericFunction function,
      List<ClassDef> specializers,
      Implementation implementation,
      Declaration declaration) {
    this.function = function;
    this.specializers = List.copyOf(specializers);
    this.implementation = implementation;
    this.declaration = declaration;
    this.isLibrary = declaration.isLibrary();
  }

  public GenericFunction function() {
    return function;
  }

  public List<ClassDef> specializers() {
    return specializers;
  }

  public Implementation implementation() {
    return implementation;
  }

  public Declaration declaration() {
    return declaration;
  }

  public boolean isLibrary() {
    return isLibrary;
  }

  public boolean isSpecializedAt(int position) {
    return specializers.get(position) != declaration.scope().program().any();
  }

  public boolean isSpecialized() {
    for (int position = 0; position < specializers.size(); position++) {
      if (isSpecializedAt(position)) {
        return true;
      }
    }
    return false;
  }

  /** As a stack or a debugger names it: {@code draw(@Circle, any)}, or plain {@code draw}. */
  public String frameName() {
    return isSpecialized() ? toString() : function.name();
  }

  /** Such as {@code draw(@Circle, any)}. */
  public static String describe(String name, List<ClassDef> specializers) {
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    for (ClassDef specializer : specializers) {
      boolean isAny = specializer == specializer.declaration().scope().program().any();
      text.add(isAny ? "any" : "@" + specializer.name());
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return describe(function.name(), specializers);
  }
}
