/** Files: readers and writers. */
@NullMarked
package dev.rewind.actors.files;

import org.jspecify.annotations.NullMarked;
