/** Runs the activities of one site in turn, and keeps those that wait. All of it is state, built through the plugin. */
@NullMarked
package dev.rewind.activities.internal;

import org.jspecify.annotations.NullMarked;
