/** What Graal makes of guest code, judged by its trace and by allocation, and never by time. */
package org.trufflececil.tests.compilation;
