package org.trufflececil.interop;

import com.oracle.truffle.api.CallTarget;

/** The functions of the library that interop messages are answered with. */
enum Service {
  PRINT_STRING("print_string", 1),
  MESSAGE("message", 1),
  RAISE("raise", 1),
  LENGTH("length", 1),
  FETCH("fetch", 2),
  STORE("store", 3),
  ADD("add", 2),
  REMOVE_AT("remove_at", 2),
  INCLUDES_KEY("includes_key", 2),
  REMOVE_KEY("remove_key", 2),
  ELEMENTS("as_vector", 1),
  LEADING_ELEMENTS("leading_elements", 2),
  LEADING_ENTRIES("leading_associations", 2);

  final String function;
  final int arity;

  Service(String function, int arity) {
    this.function = function;
    this.arity = arity;
  }

  CallTarget entry() {
    return Border.get().entryOf(this);
  }
}
