/** The wording of every message, and how a report is drawn. Every other package may use it. */
@NullMarked
package org.trufflececil.diagnostics;

import org.jspecify.annotations.NullMarked;
