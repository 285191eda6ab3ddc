/** An epidemic on a contact graph: many small processes, a frozen shared graph, and cancelled events. */
@NullMarked
package dev.rewind.examples.epidemic;

import org.jspecify.annotations.NullMarked;
