package org.trufflececil.program;

/** Something that a name can stand for. It keeps its identity when it is declared again. */
public sealed interface Entity permits ClassDef, GenericFunction, GlobalVariable, Scope, Synonym {
  String name();
}
