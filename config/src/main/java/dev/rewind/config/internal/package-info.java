/** Decoding, parsing, filtering and printing of XML. Touches only the files that it is given, and those that they include. */
@NullMarked
package dev.rewind.config.internal;

import org.jspecify.annotations.NullMarked;
