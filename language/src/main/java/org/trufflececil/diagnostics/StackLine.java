package org.trufflececil.diagnostics;

/** One activation of the guest stack: the running method, and the place it has reached. */
public record StackLine(String name, Span span) {}
