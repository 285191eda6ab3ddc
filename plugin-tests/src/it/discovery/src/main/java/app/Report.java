package app;

/** No model reaches this, so it may do what it likes. */
public class Report {
    static long last;
    int lines;

    public static void main(String[] args) {
        last = System.nanoTime();
        System.out.println(Town.run(dev.rewind.engine.Engine.optimistic()));
    }
}
