package dev.rewind.transformer.internal.blocking;

/** How sure it is that a method, or a call, can block. */
enum Blocking {
    NEVER,
    /** Only through a call of which some targets block and others need not. */
    MAYBE,
    SURELY;

    Blocking or(Blocking other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
