/** Makes a Maven project's classes reversible. */
@NullMarked
package dev.rewind.maven;

import org.jspecify.annotations.NullMarked;
