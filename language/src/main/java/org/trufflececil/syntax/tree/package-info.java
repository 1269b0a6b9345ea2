/**
 * The immutable syntax tree that both dialects are parsed into. It records what was written; names
 * are not resolved, and operator chains stay flat until precedence is known.
 */
@NullMarked
package org.trufflececil.syntax.tree;

import org.jspecify.annotations.NullMarked;
