/** The process network director, which needs no threads. */
@NullMarked
package dev.rewind.model.internal.directors.pn;

import org.jspecify.annotations.NullMarked;
