/**
 * The subclasses that generated code makes in place of the classes of {@code java.util}. Most keep their state in
 * cells, which log each write. It is no part of the API.
 */
@NullMarked
package dev.rewind.runtime.spi.collections;

import org.jspecify.annotations.NullMarked;
