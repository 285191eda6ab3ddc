/** The synchronous reactive director. */
@NullMarked
package dev.rewind.model.internal.directors.sr;

import org.jspecify.annotations.NullMarked;
