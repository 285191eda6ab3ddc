/** Puts an elaborated model on the engine's kernel, and runs it. */
@NullMarked
package dev.rewind.model.internal.run;

import org.jspecify.annotations.NullMarked;
