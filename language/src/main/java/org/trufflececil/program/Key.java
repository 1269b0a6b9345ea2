package org.trufflececil.program;

import org.jspecify.annotations.Nullable;
import org.trufflececil.syntax.tree.Reference;

/** A name within one scope. The numbers of type parameters and of arguments are part of it. */
public record Key(Namespace namespace, String text, int typeParameters, int arity) {
  /** The kinds of name that cannot clash with each other. */
  public enum Namespace {
    /** Classes, objects and variables. */
    VALUE,
    TYPE,
    FUNCTION,
    MODULE
  }

  public static Key value(Reference reference) {
    return new Key(Namespace.VALUE, reference.name().text(), reference.typeArguments().size(), 0);
  }

  public static Key type(Reference reference) {
    return new Key(Namespace.TYPE, reference.name().text(), reference.typeArguments().size(), 0);
  }

  public static Key function(Reference reference, int arity) {
    return function(reference.name().text(), reference.typeArguments().size(), arity);
  }

  public static Key function(String text, int typeParameters, int arity) {
    return new Key(Namespace.FUNCTION, text, typeParameters, arity);
  }

  public static Key module(String text) {
    return new Key(Namespace.MODULE, text, 0, 0);
  }

  Key renamed(String other) {
    return new Key(namespace, other, typeParameters, arity);
  }

  // Written out because a record's own pair is linked through method handles, slowly, at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key
        && namespace == key.namespace
        && arity == key.arity
        && typeParameters == key.typeParameters
        && text.equals(key.text);
  }

  @Override
  public int hashCode() {
    return ((text.hashCode() * 31 + arity) * 31 + typeParameters) * 31 + namespace.ordinal();
  }
}
