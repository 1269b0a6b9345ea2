/**
 * Resolved code, which both the translator and the checker read. Local variables are bound and
 * operators are bracketed; global names stay names, since a live program may rebind them.
 */
@NullMarked
package org.trufflececil.program.code;

import org.jspecify.annotations.NullMarked;
