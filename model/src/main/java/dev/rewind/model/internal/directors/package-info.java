/** What all directors share: the level of actors that one fires, its settings, and the composite around it. Each director has a package below this one. */
@NullMarked
package dev.rewind.model.internal.directors;

import org.jspecify.annotations.NullMarked;
