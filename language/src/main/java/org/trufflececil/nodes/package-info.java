/** The self-specializing nodes, in packages by subject, and the classes that all of them share. */
@NullMarked
package org.trufflececil.nodes;

import org.jspecify.annotations.NullMarked;
