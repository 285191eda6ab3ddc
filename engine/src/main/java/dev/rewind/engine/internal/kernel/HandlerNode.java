package dev.rewind.engine.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A process that is a {@link Handler}. */
final class HandlerNode extends Node {
    private final String name;
    private final Handler handler;

    HandlerNode(int id, String name, Handler handler) {
        super(id);
        this.name = name;
        this.handler = handler;
    }

    @Override
    protected String name() {
        return name;
    }

    @Override
    protected Object state() {
        return handler;
    }

    @Override
    protected void start() {
        handler.start(this);
    }

    @Override
    protected void receive(int port, @Nullable Object payload) {
        handler.receive(this, port, payload);
    }

    @Override
    protected void fire() {
        handler.fire(this);
    }
}
