package dev.rewind.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Takes a field, or a type and all its subtypes, out of the state. Rewind does not rewrite, refuse, restore, freeze,
 * copy or compare it, nor anything that is reached only through it.
 *
 * <p>This is a promise that results do not depend on changes to it: it is immutable, or a cache, or only changes on
 * commit.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Untracked {}
