/** Models in plain Java. */
@NullMarked
package dev.rewind.examples;

import org.jspecify.annotations.NullMarked;
