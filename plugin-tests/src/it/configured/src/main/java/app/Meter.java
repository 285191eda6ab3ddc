package app;

@dev.rewind.runtime.Reversible
public class Meter {
    int count;

    final Runnable tick = new Runnable() {
        int ticks;

        public void run() {
            count += ++ticks;
        }
    };

    static boolean isDirect(Object buffer) {
        return buffer instanceof sun.nio.ch.DirectBuffer;
    }
}
