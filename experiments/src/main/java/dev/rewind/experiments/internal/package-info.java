/** Plans a sweep's runs, hands them out, keeps what they find, and writes the tables. It opens no connection. */
@NullMarked
package dev.rewind.experiments.internal;

import org.jspecify.annotations.NullMarked;
