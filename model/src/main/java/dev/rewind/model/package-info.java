/** Tokens, expressions, ports, parameters, directors and MoML models. */
@NullMarked
package dev.rewind.model;

import org.jspecify.annotations.NullMarked;
