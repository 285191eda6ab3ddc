/** From a level of a model to its picture, in stages: read, place, route, then paint or save. */
@NullMarked
package dev.rewind.report.internal.diagram;

import org.jspecify.annotations.NullMarked;
