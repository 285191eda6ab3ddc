/**
 * Runs processes' events in one total order: sequentially, optimistically or verifying. Plain models and actors both sit on {@link dev.rewind.engine.internal.kernel.Kernel}.
 */
@NullMarked
package dev.rewind.engine.internal.kernel;

import org.jspecify.annotations.NullMarked;
