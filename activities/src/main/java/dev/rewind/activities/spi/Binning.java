package dev.rewind.activities.spi;

import dev.rewind.runtime.Untracked;

/** How finely a histogram counts, for those who draw one. */
@Untracked
public final class Binning {
    /** The binary places that it keeps after a value's leading bit. No bin can be narrower than the last of them. */
    public static final int FRACTION_BITS = 7;

    private Binning() {}
}
