/** What Rewind's other modules share for files: reading text and XML, and writing whole or not at all. It is outside the compatibility promise. */
@NullMarked
package dev.rewind.config.spi;

import org.jspecify.annotations.NullMarked;
