/** The language as Java, JavaScript and Python hosts use it, through the polyglot API. */
@NullMarked
package org.trufflececil.tests.embedding;

import org.jspecify.annotations.NullMarked;
