package org.trufflececil.program.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local variables in reach at one point, innermost first. Shadowed ones are included. */
public final class Locals {
  public static final Locals NONE = new Locals(null, null);

  private final @Nullable Local first;
  private final @Nullable Locals rest;

  private Locals(@Nullable Local first, @Nullable Locals rest) {
    this.first = first;
    this.rest = rest;
  }

  public Locals with(Local local) {
    return new Locals(local, this);
  }

  public List<Local> toList() {
    List<Local> list = new ArrayList<>();
    for (Locals link = this; link != null && link.first != null; link = link.rest) {
      list.add(link.first);
    }
    return list;
  }

  public List<String> names() {
    return toList().stream().map(Local::name).toList();
  }
}
