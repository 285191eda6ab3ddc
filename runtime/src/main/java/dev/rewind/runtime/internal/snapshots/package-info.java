/**
 * Saves a collection whole, and watches the views through which it can change.
 */
@NullMarked
package dev.rewind.runtime.internal.snapshots;

import org.jspecify.annotations.NullMarked;
