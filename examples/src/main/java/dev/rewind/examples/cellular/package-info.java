/** A cellular network with hand-offs: a model with payloads, timeouts, collections and a generator in its state. */
@NullMarked
package dev.rewind.examples.cellular;

import org.jspecify.annotations.NullMarked;
