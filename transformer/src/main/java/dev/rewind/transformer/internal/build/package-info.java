/** The stages in order, and the files that they read and write. */
@NullMarked
package dev.rewind.transformer.internal.build;

import org.jspecify.annotations.NullMarked;
