/** Rewrites plain Java into Rollbackable classes, and audits and weaves class files. */
@NullMarked
package dev.rewind.transformer;

import org.jspecify.annotations.NullMarked;
