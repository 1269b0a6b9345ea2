/**
 * The {@code diesel} and {@code cecil} commands, which know the language only as any embedder does.
 */
@NullMarked
package org.trufflececil.launcher;

import org.jspecify.annotations.NullMarked;
