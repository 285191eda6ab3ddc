/** Methods for differential equations. They know numbers only. */
@NullMarked
package dev.rewind.model.internal.solvers;

import org.jspecify.annotations.NullMarked;
