package dev.rewind.engine.internal.wire;

import java.util.List;

/** How a value is written. Its number is the value's first byte. */
enum Form {
    NULL,
    /** An object that every node had at the start, by its number in the atlas. */
    CHARTED,
    /** An object that this packet has had before. */
    REPEATED,
    BOXED,
    STRING,
    ENUM,
    ENUM_SET,
    /** The value of a static final field. */
    CONSTANT,
    ARRAY,
    /** An object that is made blank, and filled afterwards, so that it may be in a cycle or a long chain. */
    OBJECT,
    /** A record or a lambda, which is made from its parts. */
    BUILT,
    STANDIN,
    /** A mutable JDK object, as its adapter saves it. */
    ADAPTED;

    static final List<Form> ALL = List.of(values());
}
