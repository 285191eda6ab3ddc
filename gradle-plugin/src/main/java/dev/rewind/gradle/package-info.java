/** Makes a Gradle project's classes reversible. */
@NullMarked
package dev.rewind.gradle;

import org.jspecify.annotations.NullMarked;
