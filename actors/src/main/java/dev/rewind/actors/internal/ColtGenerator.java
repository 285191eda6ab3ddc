package dev.rewind.actors.internal;

/** The two uniform generators of Colt that models use, with their state in ordinary fields so that it can be undone. They give Colt's numbers. */
public final class ColtGenerator {

    private static final int DRAND_MULTIPLIER = 663_608_941;
    private static final int WORDS = 624;
    private static final int MIDDLE = 397;
    /** The words of the Mersenne Twister; none for DRand. */
    private int[] words = new int[0];
    /** The state of DRand, or the index of the twister's next word. */
    private int position;
    /** Starts DRand, a multiplicative congruential generator. */
    public void seedDRand(int seed) {
        int size = Math.abs(seed);
        words = new int[0];
        position = 4 * (size >= (1 << 30) - 1 ? size >> 3 : size) + 1;
    }
    /** Starts MT19937. Colt spreads the seed with a signed shift, unlike the original. */
    public void seedTwister(int seed) {
        words = new int[WORDS];
        words[0] = seed;
        for (int i = 1; i < WORDS; i++) {
            words[i] = 1_812_433_253 * (words[i - 1] ^ (words[i - 1] >> 30)) + i;
        }
        position = 0;
    }
    /** The next 32 bits. The twister renews one word at a time, so that a draw changes little. */
    public int nextInt() {
        if (words.length == 0) {
            position *= DRAND_MULTIPLIER;
            return position;
        }
        int joined = (words[position] & Integer.MIN_VALUE) | (words[(position + 1) % WORDS] & Integer.MAX_VALUE);
        int y = words[(position + MIDDLE) % WORDS] ^ (joined >>> 1) ^ ((joined & 1) == 0 ? 0 : 0x9908b0df);
        words[position] = y;
        position = (position + 1) % WORDS;
        y ^= y >>> 11;
        y ^= (y << 7) & 0x9d2c5680;
        y ^= (y << 15) & 0xefc60000;
        return y ^ (y >>> 18);
    }
}
