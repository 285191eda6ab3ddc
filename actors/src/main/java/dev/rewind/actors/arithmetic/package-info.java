/** Arithmetic, logic, expressions and strings. */
@NullMarked
package dev.rewind.actors.arithmetic;

import org.jspecify.annotations.NullMarked;
