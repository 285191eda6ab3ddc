/** Wireless: channels, the passages to and from wires, collisions and routing. */
@NullMarked
package dev.rewind.actors.wireless;

import org.jspecify.annotations.NullMarked;
