/**
 * Keeps the JIT compiler's units of work small, since it shares the cores with the workers.
 */
@NullMarked
package dev.rewind.engine.internal.jit;

import org.jspecify.annotations.NullMarked;
