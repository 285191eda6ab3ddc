/** Logic: comparisons, gates and presence. */
@NullMarked
package dev.rewind.actors.logic;

import org.jspecify.annotations.NullMarked;
