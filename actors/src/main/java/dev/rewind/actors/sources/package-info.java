/** Sources: constants and sequences. */
@NullMarked
package dev.rewind.actors.sources;

import org.jspecify.annotations.NullMarked;
