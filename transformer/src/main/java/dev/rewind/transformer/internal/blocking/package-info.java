/**
 * The pass over class files that lets activities block. It runs after the rewriting, finds the methods that can block,
 * and gives each a twin that saves its locals in a frame, returns, and is later entered again at the same place.
 */
@NullMarked
package dev.rewind.transformer.internal.blocking;

import org.jspecify.annotations.NullMarked;
