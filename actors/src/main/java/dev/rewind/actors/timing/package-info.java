/** Queues: servers, samplers and other discrete-event actors. */
@NullMarked
package dev.rewind.actors.timing;

import org.jspecify.annotations.NullMarked;
