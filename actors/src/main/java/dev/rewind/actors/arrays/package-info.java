/** Arrays: building, searching and taking apart. */
@NullMarked
package dev.rewind.actors.arrays;

import org.jspecify.annotations.NullMarked;
