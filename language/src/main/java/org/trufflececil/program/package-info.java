/**
 * What has been declared: scopes, classes, functions, methods, fields and precedence. The program
 * is live: it takes declarations in batches, all or nothing, and reports what each one changed.
 * Dialect differences end here.
 */
@NullMarked
package org.trufflececil.program;

import org.jspecify.annotations.NullMarked;
