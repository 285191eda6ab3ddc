/** Arrays, matrices and records: building them and taking them apart. */
@NullMarked
package dev.rewind.actors.structures;

import org.jspecify.annotations.NullMarked;
