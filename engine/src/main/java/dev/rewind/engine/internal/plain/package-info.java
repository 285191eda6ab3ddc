/**
 * Puts the public API for plain Java models on the kernel.
 */
@NullMarked
package dev.rewind.engine.internal.plain;

import org.jspecify.annotations.NullMarked;
