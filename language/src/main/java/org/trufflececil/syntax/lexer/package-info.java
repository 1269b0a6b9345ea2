/** From characters to tokens. Keywords are plain names here, as only the grammar reserves them. */
@NullMarked
package org.trufflececil.syntax.lexer;

import org.jspecify.annotations.NullMarked;
