package dev.rewind.engine.internal.policy;

/** A method and a number of threads. On one thread, the workers of windows take turns. */
public record Choice(Method method, int threads) {
    /** The sequential engine. */
    public static final Choice ALONE = new Choice(Method.SEQUENTIAL, 1);

    /** Half as many threads, by the same method if that can run on so few. */
    Choice halved() {
        int fewer = threads / 2;
        return fewer == 1 && method == Method.TIME_WARP ? ALONE : new Choice(method, fewer);
    }
}
