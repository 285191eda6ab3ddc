/** The directors of the higher-order composites Case and IterateOverArray. */
@NullMarked
package dev.rewind.model.internal.directors.hoc;

import org.jspecify.annotations.NullMarked;
