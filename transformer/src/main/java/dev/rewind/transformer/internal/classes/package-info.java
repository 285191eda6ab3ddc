/** Reads class files without loading them. */
@NullMarked
package dev.rewind.transformer.internal.classes;

import org.jspecify.annotations.NullMarked;
