/** Arithmetic: operators, functions and expressions. */
@NullMarked
package dev.rewind.actors.arithmetic;

import org.jspecify.annotations.NullMarked;
