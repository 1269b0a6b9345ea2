/**
 * What people install and run: the scripts, the distribution, the Maven artifacts, the native
 * executable.
 */
@NullMarked
package org.trufflececil.tests.packaging;

import org.jspecify.annotations.NullMarked;
