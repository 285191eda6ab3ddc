/** From a tree of MoML objects to a graph that can run: constructs actors, wires them, resolves types and gives each level its director. */
@NullMarked
package dev.rewind.model.internal.elaboration;

import org.jspecify.annotations.NullMarked;
