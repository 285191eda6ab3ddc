/** Points, boxes, right-angled routes and arcs. It knows nothing of models or SVG; y grows downward. */
@NullMarked
package dev.rewind.report.internal.geometry;

import org.jspecify.annotations.NullMarked;
