/** Source files as people save them, and sources at the limits of size. */
@NullMarked
package org.trufflececil.tests.sources;

import org.jspecify.annotations.NullMarked;
