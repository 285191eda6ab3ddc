/**
 * Discrete-event simulations of plain Java models. Start at {@link dev.rewind.engine.Simulation}. Uses the runtime alone.
 */
@NullMarked
package dev.rewind.engine;

import org.jspecify.annotations.NullMarked;
