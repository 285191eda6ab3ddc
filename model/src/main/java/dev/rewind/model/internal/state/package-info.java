/** All that changes during a run and outlives a batch, apart from the actors. This package alone is made reversible. Its objects do not reach each other, so any set of them can be given to a nested checkpoint. */
@NullMarked
package dev.rewind.model.internal.state;

import org.jspecify.annotations.NullMarked;
