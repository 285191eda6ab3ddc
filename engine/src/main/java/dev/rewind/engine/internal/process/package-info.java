/**
 * The kernel's record of a process, and what every engine does alike: taking batches from a queue, holding output,
 * and saving and restoring processes. Uses the queue and the walks over state.
 */
@NullMarked
package dev.rewind.engine.internal.process;

import org.jspecify.annotations.NullMarked;
