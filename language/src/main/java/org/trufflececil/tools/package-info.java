/** What the launcher needs of the language besides running programs, offered through interop. */
@NullMarked
package org.trufflececil.tools;

import org.jspecify.annotations.NullMarked;
