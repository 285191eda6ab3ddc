package dev.rewind.runtime.spi;

/**
 * Marks a subclass of a JDK class that keeps all its state in fields of its own. The fields that it inherits from the
 * JDK are never used, so nothing need read, copy or restore them. Its own fields are as good as final.
 */
public interface Replacement {}
