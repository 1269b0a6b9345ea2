package org.trufflececil.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An object of a declared class. Subclasses add room for fields, each a reference and an unboxed
 * word, so that no object has to move when a field first holds another kind of value. Fields that
 * were declared after the class's first object go to an overflow array.
 */
public class Instance extends GuestObject {
  final Layout layout;
  @Nullable Object @Nullable [] overflow;

  Instance(Layout layout) {
    this.layout = layout;
  }

  public final Layout layout() {
    return layout;
  }

  @Override
  final Class<?> exports() {
    return layout.exports();
  }

  @Override
  public final String toString() {
    return layout.classDef().name();
  }
}
