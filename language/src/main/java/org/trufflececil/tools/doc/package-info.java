/** Makes a Markdown reference from declarations and their comments. It runs none of the program. */
@NullMarked
package org.trufflececil.tools.doc;

import org.jspecify.annotations.NullMarked;
