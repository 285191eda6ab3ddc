/** Time: delays, timers, servers, queues and samplers. */
@NullMarked
package dev.rewind.actors.timing;

import org.jspecify.annotations.NullMarked;
