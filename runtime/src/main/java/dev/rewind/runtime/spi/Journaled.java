package dev.rewind.runtime.spi;

/** An object that logs its own writes and carries its owner. It inherits its methods from where they were released. */
public interface Journaled extends dev.rewind.runtime.internal.Journaled {}
