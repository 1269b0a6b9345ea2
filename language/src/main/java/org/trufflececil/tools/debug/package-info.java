/** What a debugger sees of a paused frame: its scopes, and code that is evaluated in it. */
@NullMarked
package org.trufflececil.tools.debug;

import org.jspecify.annotations.NullMarked;
