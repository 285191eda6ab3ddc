/** Gathers a run's results, and assembles pages. Text from a model enters a report only through jsoup, as text. */
@NullMarked
package dev.rewind.report.internal.page;

import org.jspecify.annotations.NullMarked;
