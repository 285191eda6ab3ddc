/** Shows a model and its run: a self-contained HTML report, and diagrams as SVG. */
@NullMarked
package dev.rewind.report;

import org.jspecify.annotations.NullMarked;
