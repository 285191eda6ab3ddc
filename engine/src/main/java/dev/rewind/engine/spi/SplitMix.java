package dev.rewind.engine.spi;

/** The arithmetic of SplitMix64, the generator behind the streams of processes and of sites. Its state is one word. */
public final class SplitMix {
    /** What each draw adds to the state. */
    public static final long STEP = 0x9e3779b97f4a7c15L;

    private SplitMix() {}

    /** The draw that a state gives. It also serves to scramble a seed. */
    public static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
