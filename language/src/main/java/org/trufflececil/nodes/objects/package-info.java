/** Making objects and vectors, and the accessors of fields. */
@NullMarked
package org.trufflececil.nodes.objects;

import org.jspecify.annotations.NullMarked;
