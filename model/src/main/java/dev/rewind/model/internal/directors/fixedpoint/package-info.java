/** The search for a fixed point, in which every signal becomes a token or absent. The SR and Continuous directors share it. */
@NullMarked
package dev.rewind.model.internal.directors.fixedpoint;

import org.jspecify.annotations.NullMarked;
