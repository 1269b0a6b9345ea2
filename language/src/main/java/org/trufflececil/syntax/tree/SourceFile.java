package org.trufflececil.syntax.tree;

import com.oracle.truffle.api.source.Source;
import java.util.List;

/** A parsed source: its declarations and statements, in textual order. */
public record SourceFile(Source source, Dialect dialect, List<Item> items) {}
