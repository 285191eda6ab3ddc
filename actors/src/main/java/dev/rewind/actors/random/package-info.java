/** Random sources: draws from the generator of Java. */
@NullMarked
package dev.rewind.actors.random;

import org.jspecify.annotations.NullMarked;
