/** {@code rewind run FILE.java}: builds a source file into a cached jar, in another JVM, and calls its main method. */
@NullMarked
package dev.rewind.cli.internal.program;

import org.jspecify.annotations.NullMarked;
