/** Matrices: building them and taking them apart. */
@NullMarked
package dev.rewind.actors.matrices;

import org.jspecify.annotations.NullMarked;
