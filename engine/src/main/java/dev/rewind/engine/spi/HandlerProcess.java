package dev.rewind.engine.spi;

import org.jspecify.annotations.Nullable;

/** A process that is a {@link Handler}. */
final class HandlerProcess extends KernelProcess {
    private final String name;
    private final Handler handler;

    HandlerProcess(int id, String name, Handler handler) {
        super(id);
        this.name = name;
        this.handler = handler;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Object state() {
        return handler;
    }

    @Override
    public void start() {
        handler.start(this);
    }

    @Override
    public void receive(int port, @Nullable Object payload) {
        handler.receive(this, port, payload);
    }

    @Override
    public void fire() {
        handler.fire(this);
    }
}
