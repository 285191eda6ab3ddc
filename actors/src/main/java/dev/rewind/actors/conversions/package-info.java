/** Conversions: between types, number formats and coordinates. */
@NullMarked
package dev.rewind.actors.conversions;

import org.jspecify.annotations.NullMarked;
