/** Keeps the benchmarks correct, without timing them. */
@NullMarked
package org.trufflececil.tests.benchmarks;

import org.jspecify.annotations.NullMarked;
