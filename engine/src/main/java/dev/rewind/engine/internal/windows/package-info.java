/**
 * Runs workers side by side through windows of virtual time with no log, and recovers from a lost bet by restoring
 * a saved state and replaying. Each worker is a sequential executor.
 */
@NullMarked
package dev.rewind.engine.internal.windows;

import org.jspecify.annotations.NullMarked;
