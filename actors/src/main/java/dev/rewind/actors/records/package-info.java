/** Records: building them and taking them apart. */
@NullMarked
package dev.rewind.actors.records;

import org.jspecify.annotations.NullMarked;
