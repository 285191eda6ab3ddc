package app;

public class Gone extends dev.rewind.model.Actor {
    private final StringBuilder text = new StringBuilder();
    private final Kept kept = new Kept();

    @Override
    public void fire() {
        text.append(kept.count++);
    }
}
