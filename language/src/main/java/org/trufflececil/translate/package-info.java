/** Turns resolved code into nodes, one routine at a time, when it is first called. */
@NullMarked
package org.trufflececil.translate;

import org.jspecify.annotations.NullMarked;
