package org.trufflececil.syntax.tree;

import java.util.List;
import org.trufflececil.diagnostics.Span;

/**
 * What all declarations have in common.
 *
 * @param span the whole declaration, from its first token to its closing brace or semicolon
 * @param privacy as written, or the dialect's default; for a field, that of its getter
 * @param statesPrivacy whether any privacy is written
 * @param pragmas the expressions of all its pragmas
 */
public record Header(
    Span span,
    Dialect dialect,
    Privacy privacy,
    boolean statesPrivacy,
    Generics generics,
    List<Expr> pragmas) {}
