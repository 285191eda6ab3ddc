/** Colt sources: draws from the distributions of the Colt library. */
@NullMarked
package dev.rewind.actors.colt;

import org.jspecify.annotations.NullMarked;
