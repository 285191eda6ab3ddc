/** What Rewind's other modules need of a model: its tree, its settings, and ways to load and run it. It is outside the compatibility promise. */
@NullMarked
package dev.rewind.model.spi;

import org.jspecify.annotations.NullMarked;
