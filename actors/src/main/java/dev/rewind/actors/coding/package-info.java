/** Coding: bits, scramblers and error-correcting codes. */
@NullMarked
package dev.rewind.actors.coding;

import org.jspecify.annotations.NullMarked;
