/** Continuous time: integrators, linear and nonlinear systems, and the passages to and from discrete events. */
@NullMarked
package dev.rewind.actors.continuous;

import org.jspecify.annotations.NullMarked;
