/**
 * Models that read like the story of a customer: activities that hold, wait and claim in ordinary Java, at sites that
 * run in parallel. Start at {@link dev.rewind.activities.Site}. The statistics and random streams suit any process.
 */
@NullMarked
package dev.rewind.activities;

import org.jspecify.annotations.NullMarked;
