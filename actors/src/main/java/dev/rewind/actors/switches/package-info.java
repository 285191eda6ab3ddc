/** Switches: actors that choose a channel. */
@NullMarked
package dev.rewind.actors.switches;

import org.jspecify.annotations.NullMarked;
