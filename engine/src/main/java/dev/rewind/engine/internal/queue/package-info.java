/**
 * Pending events as primitives in contiguous memory, and the channels that carry them between workers. Knows nothing of processes.
 */
@NullMarked
package dev.rewind.engine.internal.queue;

import org.jspecify.annotations.NullMarked;
