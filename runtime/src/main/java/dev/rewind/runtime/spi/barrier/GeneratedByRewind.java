package dev.rewind.runtime.spi.barrier;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method or class that Rewind wrote. Coverage tools such as JaCoCo leave out what has a mark with Generated in its name. */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface GeneratedByRewind {}
