/** The two registered languages, Diesel and Cecil, which share one context. */
@NullMarked
package org.trufflececil;

import org.jspecify.annotations.NullMarked;
