package org.trufflececil.syntax.tree;

import java.util.List;
import org.trufflececil.diagnostics.Span;

/**
 * What all declarations have in common.
 *
 * @param span the whole declaration, from its first token to its closing brace or semicolon
 * @param privacy as written, or the dialect's default; for a field, that of its getter
 * @param pragmas the expressions of all its pragmas
 */
public record Header(
    Span span, Dialect dialect, Privacy privacy, Generics generics, List<Expr> pragmas) {}
