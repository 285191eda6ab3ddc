/** The Continuous director: steps, rounds and breakpoints. */
@NullMarked
package dev.rewind.model.internal.directors.continuous;

import org.jspecify.annotations.NullMarked;
