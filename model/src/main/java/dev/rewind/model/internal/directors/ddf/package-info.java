/** The dynamic dataflow director. */
@NullMarked
package dev.rewind.model.internal.directors.ddf;

import org.jspecify.annotations.NullMarked;
