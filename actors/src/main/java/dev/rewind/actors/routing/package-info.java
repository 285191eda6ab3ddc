/** Routing: merges, buses, and publishing by name. */
@NullMarked
package dev.rewind.actors.routing;

import org.jspecify.annotations.NullMarked;
