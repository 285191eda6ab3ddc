/** State machines, and the director of a modal model, which fires the refinements of the current state. */
@NullMarked
package dev.rewind.model.internal.directors.modal;

import org.jspecify.annotations.NullMarked;
