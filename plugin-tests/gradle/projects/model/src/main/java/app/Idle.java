package app;

public class Idle extends dev.rewind.model.Actor {
    @Override
    public void fire() {}
}
