package dev.rewind.runtime.spi;

import dev.rewind.runtime.internal.journal.ArrayLog;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field that holds an array which never leaves its object. The object logs the array's writes under its own
 * owner, through {@link ArrayLog}, so the array needs no tag.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Storage {}
