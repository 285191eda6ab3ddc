/** Checking and control: tests, stopping, variables and backtracking. */
@NullMarked
package dev.rewind.actors.control;

import org.jspecify.annotations.NullMarked;
