/**
 * Pending events as primitives in contiguous memory, in their total order. Knows nothing of processes.
 */
@NullMarked
package dev.rewind.engine.internal.queue;

import org.jspecify.annotations.NullMarked;
