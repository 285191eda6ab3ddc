/** The synchronous dataflow director, and its scheduler. */
@NullMarked
package dev.rewind.model.internal.directors.sdf;

import org.jspecify.annotations.NullMarked;
