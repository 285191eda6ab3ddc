/**
 * The threads of a run, and how they wait for each other. Knows nothing of events.
 */
@NullMarked
package dev.rewind.engine.internal.threads;

import org.jspecify.annotations.NullMarked;
