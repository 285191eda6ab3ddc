/** MoML: from XML to a tree in which every instance of a class is expanded. Knows nothing of what actors do. */
@NullMarked
package dev.rewind.model.internal.moml;

import org.jspecify.annotations.NullMarked;
