/**
 * Checkpoints of plain Java objects. Start at {@link dev.rewind.runtime.Checkpoint}. Uses the JDK alone.
 */
@NullMarked
package dev.rewind.runtime;

import org.jspecify.annotations.NullMarked;
