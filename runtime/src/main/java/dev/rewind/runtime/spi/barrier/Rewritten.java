package dev.rewind.runtime.spi.barrier;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a top-level class, and so all inside it, as the output of the transformer or the weaver. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Rewritten {
    /** False for a class that only sets state up: its stores are logged, but its own fields are not. */
    boolean state() default true;

    /** True if refusals were only warnings. What such an object reaches and cannot be undone is then left as it is. */
    boolean lenient() default false;
}
