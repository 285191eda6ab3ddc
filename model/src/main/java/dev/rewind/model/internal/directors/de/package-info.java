/** The discrete-event director inside one process, and the order of simultaneous events. */
@NullMarked
package dev.rewind.model.internal.directors.de;

import org.jspecify.annotations.NullMarked;
