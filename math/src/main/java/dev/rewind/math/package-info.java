/** Array and matrix math, precisions and fixed point. */
@NullMarked
package dev.rewind.math;

import org.jspecify.annotations.NullMarked;
