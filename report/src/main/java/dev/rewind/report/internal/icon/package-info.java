/** How one object of a model looks. All SVG is built anew here: none of a model's markup is passed on. */
@NullMarked
package dev.rewind.report.internal.icon;

import org.jspecify.annotations.NullMarked;
