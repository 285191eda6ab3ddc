/** The expression language: text to syntax, syntax to types and to code. Knows a model only through a {@code Scope}. */
@NullMarked
package dev.rewind.model.internal.expr;

import org.jspecify.annotations.NullMarked;
