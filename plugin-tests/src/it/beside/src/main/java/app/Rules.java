package app;

public class Rules {
    public static int mark() {
        return 7;
    }
}
