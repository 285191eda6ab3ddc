/** Source text, its declarations from JavaParser, and its types from the JDK's compiler. Knows nothing of state. */
@NullMarked
package dev.rewind.transformer.internal.source;

import org.jspecify.annotations.NullMarked;
