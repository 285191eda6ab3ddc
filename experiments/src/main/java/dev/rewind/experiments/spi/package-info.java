/** What the command line and the cluster need to lead a sweep or take part in one. It is outside the compatibility promise. */
@NullMarked
package dev.rewind.experiments.spi;

import org.jspecify.annotations.NullMarked;
