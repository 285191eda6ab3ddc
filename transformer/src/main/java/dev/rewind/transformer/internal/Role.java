package dev.rewind.transformer.internal;

/** What the transformer does with a file. */
public enum Role {
    /** Its classes become rollbackable, and what cannot be undone is refused. */
    STATE,
    /** It sets state up from outside: its stores and calls are rewritten, its classes stay plain, nothing is refused. */
    DRIVER,
    /** It is left alone. */
    PLAIN
}
