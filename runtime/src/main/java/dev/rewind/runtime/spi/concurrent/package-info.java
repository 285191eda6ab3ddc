/**
 * The subclasses that generated code makes in place of the collections of {@code java.util.concurrent}. Each keeps the
 * JDK's storage, and is saved whole before its first change after a checkpoint. It is no part of the API.
 */
@NullMarked
package dev.rewind.runtime.spi.concurrent;

import org.jspecify.annotations.NullMarked;
