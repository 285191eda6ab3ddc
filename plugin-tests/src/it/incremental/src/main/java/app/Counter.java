package app;

import dev.rewind.engine.*;

public class Counter implements LogicalProcess<String> {
    int count;

    @Override
    public void start(Context<String> context) {
        context.schedule(1, "tick");
    }

    @Override
    public void handle(Context<String> context, String message) {
        count++;
    }
}
