/**
 * Handles events in their total order, on one thread: the sequential engine and the verifying one.
 */
@NullMarked
package dev.rewind.engine.internal.sequential;

import org.jspecify.annotations.NullMarked;
