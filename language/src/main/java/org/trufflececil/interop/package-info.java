/**
 * The border with Java and other languages. The {@code ...Exports} classes answer interop messages
 * for our values; {@link org.trufflececil.interop.ImportNode} converts what comes in.
 */
@NullMarked
package org.trufflececil.interop;

import org.jspecify.annotations.NullMarked;
