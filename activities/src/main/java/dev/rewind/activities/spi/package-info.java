/**
 * What the code of a method that can block calls once the build has made it resumable, and what a study's report needs
 * to know of a histogram. It may change in any release.
 */
@NullMarked
package dev.rewind.activities.spi;

import org.jspecify.annotations.NullMarked;
