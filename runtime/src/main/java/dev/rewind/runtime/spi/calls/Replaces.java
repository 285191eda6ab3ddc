package dev.rewind.runtime.spi.calls;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes rewritten code call this static method in place of the JDK's method of the same name and parameters. For an
 * instance method, the receiver is the first parameter.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
    /** The class that has the JDK's method. */
    Class<?> value() default Void.class;

    /** The name of that class, in place of {@link #value}, if Java 17 lacks it. */
    String newerClass() default "";

    /** The JDK's name for it, where that differs. */
    String name() default "";
}
