package org.trufflececil.nodes;

import com.oracle.truffle.api.dsl.TypeSystem;

/** The values that nodes pass to each other unboxed. */
@TypeSystem({long.class, double.class, boolean.class})
public abstract class Types {
  protected Types() {}
}
