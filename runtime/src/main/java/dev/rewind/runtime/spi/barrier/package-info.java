/**
 * What generated code calls around its own writes and calls, and the marks that it carries. It is no part of the API:
 * classes are transformed again for each release.
 */
@NullMarked
package dev.rewind.runtime.spi.barrier;

import org.jspecify.annotations.NullMarked;
