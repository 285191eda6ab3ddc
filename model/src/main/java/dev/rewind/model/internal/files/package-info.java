/** The data files that a model reads and writes. */
@NullMarked
package dev.rewind.model.internal.files;

import org.jspecify.annotations.NullMarked;
