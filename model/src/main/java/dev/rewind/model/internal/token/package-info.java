/** What tokens and types do: the lattice, conversion, arithmetic, comparison and printing. Pure functions. */
@NullMarked
package dev.rewind.model.internal.token;

import org.jspecify.annotations.NullMarked;
