/** Tests that use the product from outside, and what they share. */
@NullMarked
package org.trufflececil.tests;

import org.jspecify.annotations.NullMarked;
