/** Parameters: their expressions, their scopes, and how a change reaches what depends on it. Knows an actor only as a {@code VariableUser}. */
@NullMarked
package dev.rewind.model.internal.parameters;

import org.jspecify.annotations.NullMarked;
