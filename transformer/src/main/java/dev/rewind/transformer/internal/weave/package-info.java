/** Gives compiled classes the shape that the rewriter gives sources. */
@NullMarked
package dev.rewind.transformer.internal.weave;

import org.jspecify.annotations.NullMarked;
