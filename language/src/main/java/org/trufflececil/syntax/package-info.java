/**
 * From bytes to the syntax tree: one recursive-descent parser, split by subject, for both dialects.
 */
@NullMarked
package org.trufflececil.syntax;

import org.jspecify.annotations.NullMarked;
