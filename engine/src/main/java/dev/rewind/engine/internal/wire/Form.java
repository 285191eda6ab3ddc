package dev.rewind.engine.internal.wire;

import java.util.List;

/** How a value is written. Its place here is the value's first byte, also in snapshots, so new forms go last. */
enum Form {
    NULL,
    /** An object of the start that is common to all processes, by its number in the atlas. */
    COMMON,
    /** An object of the start that is the present process's own, by its number among those. */
    OWN,
    /** An object that has been written before. */
    REPEATED,
    BOXED,
    STRING,
    ENUM,
    ENUM_SET,
    CLASS,
    /** The value of a static final field. */
    CONSTANT,
    ARRAY,
    /** An object that is made blank, and filled afterwards, so that it may be in a cycle or a long chain. */
    OBJECT,
    /** A record or a lambda, which is made from its parts. */
    BUILT,
    STANDIN,
    /** A mutable JDK object, as its adapter saves it. */
    ADAPTED,
    /** The kernel's record of a process, which is its context. */
    PROCESS,
    /** The journal of a checkpoint that has not been used. */
    NO_JOURNAL,
    /** An object of the JDK's, as the arguments of a {@link JdkFactory}. */
    FACTORY,
    /** A collection that a {@link JdkFactory} makes empty, and its adapter fills. */
    FACTORY_ADAPTED,
    /** As an object, for an exception of the model's own, which is made with its message. */
    EXCEPTION;

    static final List<Form> ALL = List.of(values());
}
