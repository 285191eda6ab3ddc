/** The standard functions, methods and constants of expressions. Pure functions of tokens. */
@NullMarked
package dev.rewind.model.internal.functions;

import org.jspecify.annotations.NullMarked;
