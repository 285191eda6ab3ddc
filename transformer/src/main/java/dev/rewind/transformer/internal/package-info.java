/** The names that every stage shares: tags of problems, and members of generated code. */
@NullMarked
package dev.rewind.transformer.internal;

import org.jspecify.annotations.NullMarked;
