/** Shared bicycles in a city: light events, records and collections, and stations that are numbered in no order. */
@NullMarked
package dev.rewind.examples.bikes;

import org.jspecify.annotations.NullMarked;
