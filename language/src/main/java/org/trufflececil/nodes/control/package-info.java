/**
 * Sequences, returns, and the library's control structures as nodes. Each of the latter does the
 * work of a library method while the message still reaches that method, and else really sends it.
 */
@NullMarked
package org.trufflececil.nodes.control;

import org.jspecify.annotations.NullMarked;
