package org.trufflececil.program;

import org.trufflececil.syntax.tree.Privacy;

/** What a scope binds a name to, who may use it, and the declaration that says so. */
public record Member(Entity entity, Privacy privacy, Declaration declaration) {}
