/** Checkpoints, the undo journal and reversible JDK state. */
@NullMarked
package dev.rewind.runtime;

import org.jspecify.annotations.NullMarked;
