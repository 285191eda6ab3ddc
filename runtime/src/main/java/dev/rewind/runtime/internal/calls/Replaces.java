package dev.rewind.runtime.internal.calls;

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
    Class<?> value();

    /** The JDK's name for it, where that differs. */
    String name() default "";
}
