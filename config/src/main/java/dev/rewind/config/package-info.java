/** Reads MoML's XML as people write it, and writes library descriptions. */
@NullMarked
package dev.rewind.config;

import org.jspecify.annotations.NullMarked;
