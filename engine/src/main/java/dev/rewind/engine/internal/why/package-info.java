/** Finds the events that led to an event, and what each changed, by running the model again from an earlier state. */
@NullMarked
package dev.rewind.engine.internal.why;

import org.jspecify.annotations.NullMarked;
