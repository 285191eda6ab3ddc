/**
 * What generated code calls in place of the JDK's methods, and of a logger's. It is no part of the API.
 */
@NullMarked
package dev.rewind.runtime.spi.calls;

import org.jspecify.annotations.NullMarked;
