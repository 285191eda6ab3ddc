/** From a file to a result, in stages: read, construct, wire, resolve types, direct, run. */
@NullMarked
package dev.rewind.model.internal.load;

import org.jspecify.annotations.NullMarked;
