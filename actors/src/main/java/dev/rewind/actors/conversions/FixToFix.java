package dev.rewind.actors.conversions;

import dev.rewind.model.Type;

/** A DoubleToFix whose input is in fixed point too. */
public final class FixToFix extends DoubleToFix {
    public FixToFix() {
        super(Type.FIXED_POINT);
    }
}
