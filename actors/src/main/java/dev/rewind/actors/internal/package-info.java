/** The table of class names, and what several families of actors share. */
@NullMarked
package dev.rewind.actors.internal;

import org.jspecify.annotations.NullMarked;
